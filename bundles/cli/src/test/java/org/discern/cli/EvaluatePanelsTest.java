package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code evaluate} with {@code --size}. */
class EvaluatePanelsTest {
  private static final String EVALUATE = "evaluate t.csv --folds 4 --repeats 2 ";

  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
  }

  @Test
  void severalSizesGiveACurveInEveryMedium() throws IOException {
    var outcome =
        cli.run(EVALUATE + "--size 3,1 --size 2 --output e.csv --output e.html --output e.json");

    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.out())
        .contains("t-test markers", "1.000 +- 0.000", "With 1 feature:", "In panels");
    assertThat(Files.readAllLines(folder.resolve("e.csv")))
        .containsExactly(
            "size,balancedAccuracy,balancedAccuracySe,auc,baselineBalancedAccuracy,baselineBalancedAccuracySe,baselineAuc,recommended",
            "1,1,0,1,1,0,1,true",
            "2,1,0,1,1,0,1,false",
            "3,1,0,1,1,0,1,false");
    assertThat(folder.resolve("e.html"))
        .content()
        .contains(
            "With 1 feature, balanced accuracy on held-out samples is 100.0%",
            "accuracy-by-size", "confusion-matrix", "--size 1,2,3");
    assertThat(folder.resolve("e.json"))
        .content()
        .contains("\"size\": [1, 2, 3]", "\"bestSize\": 1", "\"probabilities\"");
  }

  @Test
  void oneSizeHasTheKeysAndTheCsvThatSetsHave() throws IOException {
    List<String> ofSets = keys(cli.run(EVALUATE + "--json").out());
    List<String> ofPanels = keys(cli.run(EVALUATE + "--size 2 --json --output e.csv").out());

    assertThat(ofSets).contains("balancedAccuracy", "folds");
    assertThat(ofPanels).containsAll(ofSets).contains("auc", "balancedAccuracySe", "baseline");
    assertThat(folder.resolve("e.csv")).content().startsWith("name,folds,share\n");
  }

  @Test
  void theFilesOfNamesAndCostsHoldInEveryFold() throws IOException {
    Files.writeString(folder.resolve("genes.txt"), "noise\n");
    Files.writeString(folder.resolve("costs.csv"), "p,9\nq,1\n*,2\n");

    var outcome =
        cli.run(
            EVALUATE
                + "--size 3 --include @genes.txt --costs costs.csv --budget 3 --output e.csv --output e.html");

    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(folder.resolve("e.csv")).hasContent("name,folds,share\nnoise,8,1\nq,8,1");
    assertThat(folder.resolve("e.html")).content().contains("--costs costs.csv", "--budget 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--size 2 --alpha 3 | --alpha is for the results of 'discern select', but --size asks for those of 'discern panel'",
        "--size 2 --discretizer none | --discretizer is for the results of 'discern select'",
        "--size 2 --method paper | --method is for the results of 'discern select'",
        "--budget 3 | --budget is for the results of 'discern panel'. Ask for those with --size",
        "--alpha 2 --min-per-class 1 | --min-per-class is for the results of 'discern panel'",
        "--size 2,0 | --size must be at least 1",
        "--size 2,x | --size",
        "--size , | --size",
        "--size 2 --include nope | nope",
        "--size 1,3 --include p,q | --include",
        "--size 2 --group patient | patient"
      })
  void refuses(String options, String message) {
    var outcome = cli.run(EVALUATE + options);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.out()).isEmpty();
  }

  /** Those at the top of a document. */
  private static List<String> keys(String json) {
    return Pattern.compile("(?m)^  \"(\\w+)\":")
        .matcher(json)
        .results()
        .map(key -> key.group(1))
        .toList();
  }
}
