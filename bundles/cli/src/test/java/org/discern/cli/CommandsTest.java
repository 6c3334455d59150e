package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.discern.api.selection.SelectionRequest;
import org.discern.engine.result.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
  }

  @Test
  void selectPrintsTheResultAndNothingElse() throws IOException {
    // With one value for each class, "r,s" would draw a warning.
    Files.writeString(
        folder.resolve("t.csv"), CommandFixture.TABLE.replace("s1,1,9,0,", "s1,1,9,-1,"));
    var outcome = cli.run("select t.csv");
    assertThat(outcome.code()).isZero();
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out().replaceAll("  +", " "))
        .contains(
            "kept 3 of the 4 features",
            "alpha = 3 proved",
            "k = 3 proved",
            "p 3.5 well 4/4 0/4",
            "q 5 ill");
  }

  @Test
  void everyOptionReachesTheRequest() {
    var outcome =
        cli.run(
            "select t.csv --class class --discretizer none --differences --alpha 2 --beta 1 --max-features 9"
                + " --cap-demand --include p --exclude q,p-q --method auto --lp dense --mip dense"
                + " --time-limit 20.5 --work-limit 1e6 --threads 1 --seed -7 --output r.json");
    assertThat(outcome.code()).as(outcome.err()).isZero();
    Run run = cli.saved("r.json").run();
    assertThat(run.readOptions().values()).isEqualTo(Map.of("class", "class"));
    assertThat(run.versions()).containsEntry("discern", "1.2.3");
    assertThat(run.selection().request())
        .usingRecursiveComparison()
        .isEqualTo(
            SelectionRequest.builder()
                .discretizer("none")
                .differences(true)
                .alpha(2)
                .beta(1)
                .maxFeatures(9)
                .capDemand(true)
                .include(List.of("p"))
                .exclude(List.of("q", "p-q"))
                .method("auto")
                .lp("dense")
                .mip("dense")
                .timeLimit(Duration.ofMillis(20_500))
                .workLimit(1_000_000)
                .threads(1)
                .seed(-7)
                .build());
    assertThat(cli.run("verify r.json t.csv").code()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"r,s --include p", "r\\,s,p", "r\\,s,p, --include p"})
  void aNameMayHoldAComma(String names) {
    cli.run("select t.csv --output r.json --include " + names);
    assertThat(cli.saved("r.json").selection().request().include()).containsExactly("r,s", "p");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                       | 2 | Usage: discern COMMAND
          selct t.csv                              | 2 | is not a command
          select                                   | 2 | TABLE
          select t.csv u.csv                       | 2 | one argument too many
          select t.csv --alpa 1                    | 2 | --alpha
          select t.csv --alpha 1.5                 | 2 | not a whole number
          select t.csv --alpha 4294967297          | 2 | out of range
          select t.csv --alpha 0                   | 2 | at least 1
          select t.csv --time-limit NaN            | 2 | number of seconds
          select t.csv --time-limit -1             | 2 | more than 0
          select t.csv --discretizer nope          | 2 | nope
          select @t.csv                            | 2 | @t.csv
          select t.csv --alpha 4                   | 3 | alpha
          verify t.csv t.csv                       | 2 | no result
          """)
  void aMistakeGetsItsCodeAndItsCauseAndNoTrace(String line, int code, String words) {
    var outcome = cli.run(line);
    assertThat(outcome.code()).isEqualTo(code);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(words).doesNotContain("Exception");
  }

  @Test
  void anErrorThatQuotesANameCannotSteerTheTerminal() {
    assertThat(cli.run("select t.csv --include \u001b[2J").err())
        .contains("[2J")
        .doesNotContain("\u001b");
  }

  @Test
  void aCrashShowsItsTraceOnlyOnRequest() {
    cli.beforeReading =
        () -> {
          throw new IllegalStateException("planted");
        };
    var outcome = cli.run("inspect t.csv");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("planted", "--stack-trace").doesNotContain("at org.");
    assertThat(cli.run("inspect t.csv --stack-trace").err()).contains("at org.discern");
  }

  @Test
  void aFullHeapGetsAdvice() {
    cli.beforeReading =
        () -> {
          throw new OutOfMemoryError();
        };
    var outcome = cli.run("select t.csv");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("JAVA_OPTS=-Xmx").doesNotContain("OutOfMemoryError");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select",
        "sweep",
        "evaluate",
        "apply",
        "inspect",
        "discretize",
        "verify",
        "plugins"
      })
  void everyOptionInTheHelpIsInTheManual(String command) throws IOException {
    assertThat(cli.run("--help").out()).contains(command);
    assertThat(cli.run(command + " --version").out()).isEqualTo("discern 1.2.3\n");
    List<String> options =
        Pattern.compile("--[a-z-]{3,}\\b")
            .matcher(cli.run(command + " --help").out())
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(options).contains("--json");
    Path docs = Path.of("../../docs");
    assertThat(
            Files.readString(docs.resolve("commands.md"))
                + Files.readString(docs.resolve("input.md")))
        .contains(options);
  }

  @Test
  void theOtherCommandsAnswerInJsonToo() {
    assertThat(cli.run("inspect t.csv --json").out())
        .contains(
            "\"samples\": 8",
            "\"features\": 4",
            "\"missing\": 0",
            "\"classes\": {\"ill\": 4, \"well\": 4}");
    assertThat(cli.run("discretize t.csv --json").out())
        .contains("{\"name\": \"p\", \"cuts\": [3.5]}")
        .doesNotContain("noise");
    assertThat(cli.run("plugins --json").out())
        .containsPattern("\"id\": \"mdl\".*\"default\": true");
    assertThat(cli.run("plugins").out()).contains("* mdl", "  none");
  }

  @Test
  void theDiscretizedTableCanBeSelectedFrom() throws IOException {
    assertThat(cli.run("discretize t.csv --output d.csv").code()).isZero();
    assertThat(Files.readAllLines(folder.resolve("d.csv")))
        .hasSize(9)
        .startsWith("sample,p,q,\"r,s\",class", "s1,0,1,0,ill");
    assertThat(cli.run("select d.csv --discretizer none --json").out()).contains("\"k\": 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "beta": 2,            | "beta": 1,
          "ending": "proof"     | "ending": "gave-up"
          "k": 2,               | "k": "two",
          "readOptions": {}     | "readOptions": {"class": "gone"}
          "discretizer": "mdl"  | "discretizer": "gone"
          """)
  void printedJsonVerifiesUntilItIsEdited(String claim, String edit) throws IOException {
    String json = cli.run("select t.csv --alpha 2 --json").out();
    Files.writeString(folder.resolve("r.json"), json);
    assertThat(cli.run("verify r.json t.csv").code()).isZero();
    assertThat(cli.run("verify r.json gone.csv").code()).isEqualTo(2);

    Files.writeString(folder.resolve("r.json"), json.replace(claim, edit));
    var outcome = cli.run("verify r.json t.csv --json");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).contains("\"verified\": false");
  }
}
