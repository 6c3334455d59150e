package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.discern.api.selection.Job;
import org.discern.api.table.ReadOptions;
import org.discern.discretization.MedianDiscretizer;
import org.discern.internal.command.Completion;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  private static final String ENDLESS =
      "select hard.csv --discretizer none --alpha 8 --threads 1 --time-limit 600 --background";

  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
    cli.inShell = true;
  }

  @AfterEach
  void endTheJobs() throws InterruptedException {
    cli.engine.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"jobs", "result 1", "cancel 1", "use lp dense", "select t.csv --background"})
  void theCommandLinePointsToTheShell(String line) {
    cli.inShell = false;
    var outcome = cli.run(line);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("only in Karaf's shell", "bin/karaf");
  }

  @Test
  void helpOffersWhatCanBeTypedWhereItIsRead() {
    assertThat(cli.run("select --help").out())
        .contains("Usage: discern:select", "--background", "  discern:select table.csv")
        .doesNotContain("discern select");
    assertThat(cli.run("select --nope").err()).contains("'discern:select --help'");
    cli.inShell = false;
    assertThat(cli.run("select --help").out()).doesNotContain("--background", "discern:");
    assertThat(cli.run("--help").out()).doesNotContain("jobs");
  }

  @Test
  void aBackgroundJobGivesTheResultThatSelectWould() {
    assertThat(cli.run("select t.csv --class class --alpha 2 --background").out()).isEqualTo("1\n");
    assertThat(cli.run("result 1 --output r.json --output r.csv").code()).isZero();
    assertThat(folder.resolve("r.json")).hasSameTextualContentAs(folder.resolve("jobs/1.json"));
    assertThat(cli.saved("r.json").run().readOptions()).isNotEqualTo(ReadOptions.NONE);
    assertThat(cli.run("verify r.json t.csv").code()).isZero();
    cli.run("select t.csv --alpha 2 --output direct.csv");
    assertThat(folder.resolve("r.csv")).hasSameTextualContentAs(folder.resolve("direct.csv"));
    assertThat(cli.run("jobs").out())
        .containsPattern("1 +done .* t.csv +alpha 2, k 2, beta 2, optimal among the 3 candidates");
  }

  @Test
  void resultReplacesNeitherTheTableNorTheSavedResult() {
    cli.run("select t.csv --background");
    assertThat(cli.run("result 1 --output t.csv").err()).contains("would be lost");
    assertThat(cli.run("result 1 --output jobs/1.json").err()).contains("would be lost");
  }

  @Test
  void outputIsRefusedInTheBackgroundBeforeAJobStarts() {
    var outcome = cli.run("select t.csv --background --output r.json");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("discern:result JOB --output FILE");
    assertThat(cli.run("jobs --json").out()).contains("\"jobs\": []");
  }

  @Test
  void aJobWithNoSetEndsItsResultAsSelectWould() {
    cli.run("select t.csv --alpha 4 --background");
    assertThat(cli.run("result 1").code()).isEqualTo(3);
    assertThat(cli.run("jobs").out()).containsPattern("1 +failed .* none: \\w+");
    assertThat(cli.run("result 2").err()).contains("there is no job 2");
  }

  @Test
  void aFailedJobsReasonSpellsOptionsAsTypedAlsoAfterARestart() throws IOException {
    cli.run("select t.csv --alpha 4 --background");
    String reason = cli.run("result 1").err();
    assertThat(reason).contains("--cap-demand").doesNotContain("`");

    CommandFixture restarted = new CommandFixture(folder);
    restarted.inShell = true;
    assertThat(restarted.run("result 1").err()).isEqualTo(reason);
    assertThat(restarted.run("jobs --json").out()).contains("--cap-demand");
  }

  @Test
  void aUsersTextThatLooksLikeACommandIsNotRespelled() {
    assertThat(cli.run(List.of("select", "t.csv", "--include", "'discern select'")).err())
        .contains("'discern select'");
    assertThat(cli.run("select --help").out()).contains("discern:plugins");
  }

  @Test
  void ctrlCLeavesABackgroundJobRunningAndCancelKeepsItsSet()
      throws IOException, InterruptedException {
    cli.writeHardTable();
    cli.run("use runningJobs 1");
    cli.run(ENDLESS);
    assertThat(cli.run(ENDLESS + " --json").out()).contains("\"id\": 2", "\"state\": \"queued\"");
    assertThat(words("cancel", "")).containsExactly("1", "2");
    cli.terminal = true;
    cli.onError =
        soFar -> {
          if (soFar.contains("Ctrl-C leaves")) {
            cli.interrupt.complete(null);
          }
        };
    assertThat(cli.run("result 1").code()).isEqualTo(130);
    assertThat(cli.run("cancel 1 3").code()).isEqualTo(2);
    Job job = cli.engine.job(1).orElseThrow();
    assertThat(job.await(Duration.ofMillis(200))).isFalse();

    cli.interrupt = new CompletableFuture<>();
    cli.terminal = false;
    cli.onError = soFar -> {};
    assertThat(cli.run("cancel 1 2").out())
        .containsPattern("1 +done .* cancelled")
        .containsPattern("2 +failed");
    assertThat(cli.run("result 1 --json").out()).contains("\"status\": \"cancelled\"");
    assertThat(words("cancel", "")).isEmpty();
  }

  @Test
  void useHoldsForTheVeryNextCommand() {
    assertThat(cli.run("use time-limit 7").out()).containsPattern("timeLimit +configuration +7");
    cli.run("select t.csv --output r.json");
    assertThat(cli.saved("r.json").selection().request().timeLimit())
        .contains(Duration.ofSeconds(7));
    assertThat(cli.run("use timeLimit --reset").out()).containsPattern("timeLimit +Discern +30");
    assertThat(cli.run("use --json").out())
        .contains("{\"key\": \"timeLimit\", \"value\": \"30\", \"configured\": null}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"use threads 0", "use colour red", "use --reset", "use lp dense --reset"})
  void useChangesNothingOnAMistake(String line) {
    assertThat(cli.run(line).code()).isEqualTo(2);
    assertThat(cli.read()).isEmpty();
  }

  @Test
  void completesOptionsFilesAndTheIdsOfTheMoment() {
    assertThat(complete("select", "").files()).isTrue();
    assertThat(complete("select --json", "").files()).isTrue();
    assertThat(complete("select --alpha 2", "").files()).isTrue();
    assertThat(complete("verify r.json", "").files()).isTrue();
    assertThat(complete("select t.csv --alpha", "")).isEqualTo(new Completion("", Map.of(), false));
    assertThat(complete("select t.csv", "--output=r"))
        .isEqualTo(new Completion("--output=", Map.of(), true));
    assertThat(words("select t.csv --alpha=2 --output a.csv", ""))
        .contains("--background", "--output", "--lp")
        .doesNotContain("--alpha");
    assertThat(words("select --method", ""))
        .contains("auto", "paper", "swap")
        .doesNotContain("dense");
    assertThat(words("use", "")).contains("lp", "timeLimit");
    assertThat(words("use discretizer", "")).containsExactly("mdl", "none");
    cli.engine.addDiscretizer(new MedianDiscretizer(), Map.of());
    assertThat(words("discretize --discretizer", "")).containsExactly("mdl", "median", "none");
  }

  private Set<String> words(String before, String begun) {
    return complete(before, begun).words().keySet();
  }

  private Completion complete(String before, String begun) {
    return cli.commands().complete(List.of(before.split(" ")), begun);
  }
}
