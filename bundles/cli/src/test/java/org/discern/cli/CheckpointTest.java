package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  private static final String COMMON =
      "evaluate g.csv --folds 3 --repeats 2 --permutations 4 --json ";

  @TempDir private Path folder;
  private CommandFixture commands;

  @BeforeEach
  void writeTable() throws IOException {
    commands = new CommandFixture(folder);
    Files.writeString(folder.resolve("g.csv"), PanelTables.plain(1, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--size 2,4", "--alpha 1 --cap-demand", "--alpha 1"})
  void partsAndAResumedRunGiveTheResultOfOneProcess(String kind) throws IOException {
    CommandFixture.Outcome alone = commands.run(COMMON + kind);
    for (int part = 3; part >= 1; part--) {
      CommandFixture.Outcome share =
          commands.run(COMMON + kind + " --checkpoint c --part " + part + "/3");
      assertThat(share.code()).as(share.err()).isZero();
      assertThat(share.out()).contains("\"done\": " + (part == 1 ? 4 : 3));
    }

    CommandFixture.Outcome joined = commands.run(COMMON + kind + " --checkpoint c --threads 1");
    assertThat(joined.err()).contains("has 10 of the 10 tasks");
    assertThat(findings(joined)).isEqualTo(findings(alone));

    Path fold = folder.resolve("c/fold-2.json");
    Files.writeString(fold, Files.readString(fold).substring(0, 200));
    Files.writeString(folder.resolve("c/fold-3.json"), "");
    Files.delete(folder.resolve("c/permutation-4.json"));
    CommandFixture.Outcome resumed = commands.run(COMMON + kind + " --checkpoint c");
    assertThat(resumed.err()).contains("has 7 of the 10 tasks");
    assertThat(findings(resumed)).isEqualTo(findings(alone));
  }

  @Test
  void savedTasksAreNotDoneAgain() throws IOException {
    commands.run(COMMON + "--size 2 --checkpoint c");
    Path saved = folder.resolve("c/permutation-1.json");
    Files.writeString(
        saved, Files.readString(saved).replaceFirst("\"score\":[^,]*", "\"score\":0.98765"));

    assertThat(commands.run(COMMON + "--size 2 --checkpoint c").out()).contains("0.98765");
  }

  @Test
  void theCheckpointOfAnotherRunIsRefusedWithWhatDiffers() throws IOException {
    commands.run(COMMON + "--size 2 --checkpoint c --part 1/9");
    Path description = folder.resolve("c/checkpoint.json");
    Files.writeString(description, Files.readString(description).replace("1.2.3", "1.0.0"));
    Files.writeString(folder.resolve("g.csv"), PanelTables.plain(2, 0, 0));

    CommandFixture.Outcome other = commands.run(COMMON + "--size 3 --seed 5 --checkpoint c");

    assertThat(other.code()).isEqualTo(2);
    assertThat(other.err())
        .contains("--size was 2, and is now 3", "--seed was 1, and is now 5")
        .contains("the table's SHA-256 was")
        .doesNotContain("--folds");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--part 1/2", "--checkpoint c --part 0/2", "--checkpoint c --part 3/2"})
  void aPartThatIsNoneIsRefused(String options) {
    CommandFixture.Outcome outcome = commands.run(COMMON + "--size 2 " + options);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("--part");
  }

  private static String findings(CommandFixture.Outcome outcome) {
    assertThat(outcome.out()).as(outcome.err()).contains("\"provenance\"");
    return outcome.code()
        + outcome
            .out()
            .substring(0, outcome.out().indexOf("\"provenance\""))
            .replaceAll("(?s)\"seconds\": (\\{.*?}|[\\d.]+)", "");
  }
}
