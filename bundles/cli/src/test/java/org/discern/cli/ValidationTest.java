package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that take a set beyond its table: sweep, evaluate, apply and discretize. */
class ValidationTest {
  private static final Path DATA = Path.of(System.getProperty("discern.data", "absent"));

  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
  }

  @Test
  void aSweepListsItsPointsAndSaysWhereItEnds() {
    var outcome = cli.run("sweep t.csv --to 9 --step 2 --json --output s.csv");

    assertThat(outcome.code()).isZero();
    assertThat(outcome.err()).contains("no alpha above 3");
    assertThat(outcome.out())
        .contains(
            "\"points\"",
            "{\"alpha\": 3, \"k\": 3, \"kLowerBound\": 3, \"beta\": 3, \"betaUpperBound\": 3");
    assertThat(folder.resolve("s.csv"))
        .hasContent(
            "alpha,k,kLowerBound,beta,betaUpperBound,status\n1,1,1,1,1,optimal\n3,3,3,3,3,optimal");
    assertThat(cli.run("sweep t.csv --alpha 3 --max-features 2").out())
        .contains(
            "No set meets the demands at alpha 3, among the 3 candidates, given --max-features 2.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep t.csv --from 0 | 2 | --from must be at least 1",
        "sweep t.csv --from 3 --to 2 | 2 | --to must be at least 3",
        "sweep t.csv --alpha 2 --to 2 | 2 | Leave one out",
        "sweep t.csv --from 4 | 3 | only 3 features",
        "evaluate t.csv --folds 1 | 2 | --folds must be at least 2",
        "evaluate t.csv --group patient | 2 | patient",
        "evaluate t.csv --include nope | 2 | no feature of this name",
        "evaluate t.csv --lp nope | 2 | nope",
        "apply t.csv t.csv | 2 | t.csv",
        "apply r.json | 2 | TABLE",
        "discretize t.csv --result r.json --differences | 2 | its own cuts"
      })
  void refuses(String line, int code, String message) {
    var outcome = cli.run(line);

    assertThat(outcome.code()).isEqualTo(code);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void anEvaluationReportsInEveryFormat() {
    var outcome =
        cli.run(
            "evaluate t.csv --folds 4 --repeats 2 --permutations 3 --output e.json --output e.csv");

    assertThat(outcome.code()).isZero();
    assertThat(outcome.out()).contains("Balanced accuracy  1.000", "p-value", "8 of 8");
    assertThat(folder.resolve("e.json"))
        .content()
        .contains("\"balancedAccuracy\": 1.0", "\"stability\": 1.0", "\"repeat\": 2, \"fold\": 4");
    assertThat(folder.resolve("e.csv")).hasContent("name,folds,share\np,8,1\nq,8,1\n\"r,s\",8,1");
  }

  @Test
  void anEvaluationWithNoAnswerSaysWhy() {
    var outcome = cli.run("evaluate t.csv --alpha 9");

    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.out())
        .contains("No answer in 25 of 25 folds", "--cap-demand")
        .doesNotContain("accuracy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep hard.csv --discretizer none --from 8 --to 9 | Alpha 9 | cancelled",
        "evaluate t.csv --permutations 100000 | Fold \\d{3} | incomplete"
      })
  void ctrlCKeepsWhatIsDone(String line, String progress, String status) throws IOException {
    cli.writeHardTable();
    cli.terminal = true;
    cli.onError =
        soFar -> {
          if (Pattern.compile(progress).matcher(soFar).find()) {
            cli.interrupt.complete(null);
          }
        };

    assertThat(cli.run(line + " --output r.json").code()).isEqualTo(130);
    assertThat(folder.resolve("r.json")).content().contains(status);
  }

  @Test
  void aResultAloneClassifiesAndCutsDownATableWithNoClasses() throws IOException {
    cli.run("select t.csv --output r.json");
    Files.delete(folder.resolve("t.csv"));
    Files.writeString(folder.resolve("new.csv"), "q,\"r,s\",sample,p\n9,0,=n1,1\n,1,n2,7\n,,n3,\n");

    var outcome = cli.run("apply r.json new.csv --output p.csv");

    assertThat(outcome.code()).isZero();
    assertThat(outcome.err()).contains("is missing: n3");
    assertThat(outcome.out()).doesNotContain("accuracy");
    assertThat(folder.resolve("p.csv"))
        .hasContent(
            "sample,class,margin,distance,nearest,known,actual\n'=n1,ill,3,0,s1,3,\nn2,well,2,0,s5,2,\nn3,,,,,0,");
    assertThat(cli.run("discretize new.csv --result r.json --output d.csv").code()).isZero();
    assertThat(folder.resolve("d.csv"))
        .hasContent("sample,p,q,\"r,s\",class\n'=n1,0,1,0,\nn2,1,,1,\nn3,,,,");
  }

  @Test
  void theClassesAreSoughtWhereTheTrainingTableHadThem() throws IOException {
    Files.writeString(folder.resolve("t.csv"), CommandFixture.TABLE.replace("class", "fate"));
    Files.writeString(folder.resolve("new.csv"), "sample,p,q,\"r,s\",noise\nn1,1,9,0,5\n");
    cli.run("select t.csv --class fate --differences --output r.json");

    assertThat(cli.run("apply r.json t.csv").out()).containsPattern("Right +8 of 8");
    assertThat(cli.run("apply r.json new.csv --json").out())
        .contains("{\"sample\": \"n1\", \"class\": \"ill\"");
  }

  @Test
  void anEditedResultIsRefused() throws IOException {
    cli.run("select t.csv --output r.json");
    Path result = folder.resolve("r.json");
    Files.writeString(result, Files.readString(result).replace("[3.5]", "[0.5]"));

    var outcome = cli.run("apply r.json t.csv");

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("changed after it was saved");
  }

  @Test
  void golubsLeukaemiasAreToldApart() throws IOException {
    Path golub = DATA.resolve("tables/golub_leukemia.csv.gz");
    assumeTrue(Files.exists(golub), "the public data is not at " + DATA);
    List<String> lines;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(golub))) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    Files.write(folder.resolve("all.csv"), lines);
    Files.write(folder.resolve("first.csv"), lines.subList(0, 39));
    Files.write(
        folder.resolve("rest.csv"),
        Stream.concat(lines.stream().limit(1), lines.stream().skip(39))
            .map(ValidationTest::reversed)
            .toList());

    cli.run("select first.csv --output r.json");

    assertThat(figure("apply r.json rest.csv", "correct")).isBetween(28.0, 34.0);
    assertThat(figure("evaluate all.csv", "balancedAccuracy")).isGreaterThan(0.9);
  }

  private static String reversed(String line) {
    List<String> cells = Arrays.asList(line.split(",", -1));
    Collections.reverse(cells);
    return String.join(",", cells);
  }

  private double figure(String line, String key) {
    return Double.parseDouble(
        Pattern.compile(key + "\": ([\\d.]+)")
            .matcher(cli.run(line + " --json").out())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }
}
