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
  private Desk desk;

  @BeforeEach
  void open() throws IOException {
    desk = new Desk(folder);
    desk.inShell = true;
  }

  @AfterEach
  void endTheJobs() throws InterruptedException {
    desk.engine.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"jobs", "result 1", "cancel 1", "use lp dense", "select t.csv --background"})
  void theCommandLinePointsToTheShell(String line) {
    desk.inShell = false;
    var outcome = desk.run(line);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("only in Karaf's shell", "bin/karaf");
  }

  @Test
  void helpOffersWhatCanBeTypedWhereItIsRead() {
    assertThat(desk.run("select --help").out())
        .contains("Usage: discern:select", "--background", "  discern:select table.csv")
        .doesNotContain("discern select");
    assertThat(desk.run("select --nope").err()).contains("'discern:select --help'");
    desk.inShell = false;
    assertThat(desk.run("select --help").out()).doesNotContain("--background", "discern:");
    assertThat(desk.run("--help").out()).doesNotContain("jobs");
  }

  @Test
  void aBackgroundJobGivesTheResultThatSelectWould() {
    assertThat(desk.run("select t.csv --class class --alpha 2 --background").out())
        .isEqualTo("1\n");
    assertThat(desk.run("result 1 --output r.json --output r.csv").code()).isZero();
    assertThat(folder.resolve("r.json")).hasSameTextualContentAs(folder.resolve("jobs/1.json"));
    assertThat(desk.saved("r.json").run().readOptions()).isNotEqualTo(ReadOptions.NONE);
    assertThat(desk.run("verify r.json t.csv").code()).isZero();
    desk.run("select t.csv --alpha 2 --output direct.csv");
    assertThat(folder.resolve("r.csv")).hasSameTextualContentAs(folder.resolve("direct.csv"));
    assertThat(desk.run("jobs").out())
        .containsPattern("1 +done .* t.csv +alpha 2, k 2, beta 2, optimal");
  }

  @Test
  void resultReplacesNeitherTheTableNorTheSavedResult() {
    desk.run("select t.csv --background");
    assertThat(desk.run("result 1 --output t.csv").err()).contains("would be lost");
    assertThat(desk.run("result 1 --output jobs/1.json").err()).contains("would be lost");
  }

  @Test
  void outputIsRefusedInTheBackgroundBeforeAJobStarts() {
    var outcome = desk.run("select t.csv --background --output r.json");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("discern:result JOB --output FILE");
    assertThat(desk.run("jobs --json").out()).contains("\"jobs\": []");
  }

  @Test
  void aJobWithNoSetEndsItsResultAsSelectWould() {
    desk.run("select t.csv --alpha 4 --background");
    assertThat(desk.run("result 1").code()).isEqualTo(3);
    assertThat(desk.run("jobs").out()).containsPattern("1 +failed .* none: \\w+");
    assertThat(desk.run("result 2").err()).contains("there is no job 2");
  }

  @Test
  void ctrlCLeavesABackgroundJobRunningAndCancelKeepsItsSet()
      throws IOException, InterruptedException {
    desk.writeHardTable();
    desk.run("use runningJobs 1");
    desk.run(ENDLESS);
    assertThat(desk.run(ENDLESS + " --json").out()).contains("\"id\": 2", "\"state\": \"queued\"");
    assertThat(words("cancel", "")).containsExactly("1", "2");
    desk.terminal = true;
    desk.onError =
        soFar -> {
          if (soFar.contains("Ctrl-C leaves")) {
            desk.interrupt.complete(null);
          }
        };
    assertThat(desk.run("result 1").code()).isEqualTo(130);
    assertThat(desk.run("cancel 1 3").code()).isEqualTo(2);
    Job job = desk.engine.job(1).orElseThrow();
    assertThat(job.await(Duration.ofMillis(200))).isFalse();

    desk.interrupt = new CompletableFuture<>();
    desk.terminal = false;
    desk.onError = soFar -> {};
    assertThat(desk.run("cancel 1 2").out())
        .containsPattern("1 +done .* cancelled")
        .containsPattern("2 +failed");
    assertThat(desk.run("result 1 --json").out()).contains("\"status\": \"cancelled\"");
    assertThat(words("cancel", "")).isEmpty();
  }

  @Test
  void useHoldsForTheVeryNextCommand() {
    assertThat(desk.run("use time-limit 7").out()).containsPattern("timeLimit +configuration +7");
    desk.run("select t.csv --output r.json");
    assertThat(desk.saved("r.json").selection().request().timeLimit())
        .contains(Duration.ofSeconds(7));
    assertThat(desk.run("use timeLimit --reset").out()).containsPattern("timeLimit +Discern +30");
    assertThat(desk.run("use --json").out())
        .contains("{\"key\": \"timeLimit\", \"value\": \"30\", \"configured\": null}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"use threads 0", "use colour red", "use --reset", "use lp dense --reset"})
  void useChangesNothingOnAMistake(String line) {
    assertThat(desk.run(line).code()).isEqualTo(2);
    assertThat(desk.read()).isEmpty();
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
    desk.engine.addDiscretizer(new MedianDiscretizer(), Map.of());
    assertThat(words("discretize --discretizer", "")).containsExactly("mdl", "median", "none");
  }

  private Set<String> words(String before, String begun) {
    return complete(before, begun).words().keySet();
  }

  private Completion complete(String before, String begun) {
    return desk.commands().complete(List.of(before.split(" ")), begun);
  }
}
