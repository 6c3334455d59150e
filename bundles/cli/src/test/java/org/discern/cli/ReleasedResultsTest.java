package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.discern.cli.CommandFixture.Outcome;
import org.discern.discretization.MedianDiscretizer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What version 0.1.0 saved from synthetic tables: results, its predictions with them, and a job
 * folder. Each result's provenance has the options that made it.
 */
class ReleasedResultsTest {
  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void copyTheSavedFiles() throws IOException, URISyntaxException {
    Path released = Path.of(ReleasedResultsTest.class.getResource("/released").toURI());
    Files.createDirectory(folder.resolve("jobs"));
    Files.createDirectory(folder.resolve("checkpoint"));
    try (Stream<Path> files = Files.walk(released)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, folder.resolve(released.relativize(file)));
      }
    }
    cli = new CommandFixture(folder);
    cli.engine.addDiscretizer(new MedianDiscretizer(), Map.of());
  }

  @AfterEach
  void endTheJobs() throws InterruptedException {
    cli.engine.close();
  }

  @ParameterizedTest
  @CsvSource({
    "default, cohort.csv, later.csv",
    "forced, cohort.csv, later.csv",
    "batches, cohort.csv, later.csv",
    "differences, cohort.csv, later.csv",
    "stopped, cohort.csv, later.csv",
    "sheet, genes.tsv, genes.tsv"
  })
  void aResultVerifiesAndPredictsAsItDid(String result, String table, String later) {
    assertThat(run(0, "verify %s.json %s", result, table)).contains("Verified");

    run(0, "apply %s.json %s --output now.csv", result, later);
    assertThat(folder.resolve("now.csv"))
        .hasSameTextualContentAs(folder.resolve(result + "-predictions.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "star, star.tsv",
    "plink, plink.raw",
    "merged, merged.xlsx",
    "dates, dates.xlsx",
    "log, log.csv"
  })
  void verifySaysThatTheReadingMayHaveChanged(String result, String table) {
    Outcome outcome = cli.run("verify " + result + ".json " + table);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("may read the table in another way", "run 'discern select' again");
  }

  @ParameterizedTest
  @CsvSource({
    "star, star.tsv, s8",
    "plink, plink.raw, p7",
    "merged, merged.xlsx, s8",
    "dates, dates.xlsx --no-conventions, s8",
    "blocks, blocks.csv, s8",
    "log, log.csv, s8",
    "cut, blocks.csv, s8"
  })
  void aResultOfAChangedReadingStillApplies(String result, String table, String sample) {
    run(0, "apply %s.json %s --output now.csv", result, table);

    assertThat(folder.resolve("now.csv")).content().containsPattern(sample + ",(well|2),");
  }

  @ParameterizedTest
  @CsvSource({
    "panel, study.csv, study-later.csv",
    "panel-batches, cohort.csv, later.csv",
    "panel-normalised, counts.csv, counts.csv"
  })
  void aPanelVerifiesAndPredictsAsItDid(String result, String table, String later)
      throws IOException {
    assertThat(run(0, "verify %s.json %s", result, table))
        .contains("Verified", "is the ridge logistic");
    Map<String, Object> applied = cli.json("apply " + result + ".json " + later);
    List<String> then = Files.readAllLines(folder.resolve(result + "-predictions.csv"));
    for (int row = 1; row < then.size(); row++) {
      String[] cells = then.get(row).split(",", -1);
      assertThat(CommandFixture.at(applied, "predictions." + (row - 1) + ".class"))
          .isEqualTo(cells[1]);
      assertThat(CommandFixture.number(applied, "predictions." + (row - 1) + ".probability"))
          .isCloseTo(Double.parseDouble(cells[2]), within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource({"panel-counts", "counts"})
  void aResultIsVerifiedOnItsTableAsItWasReadThen(String result) {
    assertThat(run(0, "verify %s.json counts.csv", result)).contains("Verified");
  }

  @ParameterizedTest
  @CsvSource({"panel, study-later.csv", "default, cohort.csv"})
  void aResultRescalesIfAsked(String result, String later) throws IOException {
    cli.write(
        "tenfold.csv", Files.readString(folder.resolve(later)).replaceAll("\\.(\\d)", "$1.0"));

    assertThat(
            CommandFixture.number(
                cli.json("apply " + result + ".json tenfold.csv --rescale"), "balancedAccuracy"))
        .isGreaterThan(0.8);
  }

  @Test
  void aPanelRefusesAnotherScale() throws IOException {
    cli.write(
        "tenfold.csv",
        Files.readString(folder.resolve("study-later.csv")).replaceAll("\\.(\\d)", "$1.0"));

    assertThat(cli.refusal("apply panel.json tenfold.csv"))
        .contains("not on the scale", "--rescale");
  }

  @Test
  void aCheckpointStaysWholeAndNoneOfItsFoldsIsMixedIn() throws IOException {
    String command =
        "evaluate study.csv --size 2 --folds 3 --repeats 1 --permutations 1 --checkpoint checkpoint";
    Path fold = folder.resolve("checkpoint/fold-1.json");
    String before = Files.readString(fold);

    assertThat(cli.run(command).err())
        .contains("holds tasks of Discern 0.1.0")
        .doesNotContain("the checkpoint has");
    assertThat(cli.run(command).err()).contains("the checkpoint has 4 of the 4 tasks");
    assertThat(fold).hasContent(before);
  }

  @Test
  void anotherFileIsNoChangedReading() throws IOException {
    Files.writeString(folder.resolve("star.tsv"), "\n", StandardOpenOption.APPEND);
    Files.writeString(folder.resolve("blocks.csv"), "\n", StandardOpenOption.APPEND);

    Outcome outcome = cli.run("verify star.json star.tsv");
    assertThat(outcome.out()).contains("is not the result's input");
    assertThat(outcome.err()).doesNotContain("in another way");
    run(2, "verify blocks.json blocks.csv");
  }

  @Test
  void aJobFolderIsListedAndItsResultIsReadBack() {
    cli.inShell = true;

    assertThat(run(0, "jobs")).containsPattern("1 done .* cohort.csv alpha 2").contains("2 failed");
    assertThat(cli.run("result 2").err()).contains("no set can reach alpha 11");
    run(0, "result 1 --output again.json");
    assertThat(run(0, "verify again.json cohort.csv")).contains("Verified");
    assertThat(run(0, "select cohort.csv --background").strip()).isEqualTo("3");
  }

  /** The output, without its line breaks. */
  @SuppressWarnings("AnnotateFormatMethod")
  private String run(int code, String line, Object... words) {
    Outcome outcome = cli.run(line.formatted(words));
    assertThat(outcome.code()).as("%s%s", outcome.out(), outcome.err()).isEqualTo(code);
    return outcome.out().replaceAll("\\s+", " ");
  }
}
