package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discern.cli.CommandFixture.at;
import static org.discern.cli.CommandFixture.featureNames;
import static org.discern.cli.CommandFixture.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What apply does about the scale of a new table, with no option. */
class ScaleTest {
  private static final String PANEL = "panel --size 6";
  private static final String SET = "select --alpha 3 --cap-demand";
  @TempDir private Path folder;
  private CommandFixture cli;

  @BeforeEach
  void start() throws IOException {
    cli = new CommandFixture(folder);
  }

  private Map<String, Object> train(String command, Cohort cohort) throws IOException {
    cli.write("train.csv", cohort.csv());
    return cli.json(command + " train.csv --output r.json");
  }

  private void assertRight(Cohort cohort, String method) throws IOException {
    cli.write("new.csv", cohort.csv());
    Map<String, Object> applied = cli.json("apply r.json new.csv");
    assertThat(at(applied, "scale.method")).isEqualTo(method);
    assertThat(number(applied, "balancedAccuracy")).isGreaterThanOrEqualTo(0.9);
  }

  private String refusal(Cohort cohort, String options) throws IOException {
    cli.write("new.csv", cohort.csv());
    return cli.refusal("apply r.json new.csv" + options);
  }

  @ParameterizedTest
  @ValueSource(strings = {PANEL, SET})
  void theTrainingScaleStandsEvenInOneClassOrOneSample(String command) throws IOException {
    train(command, Cohort.arrays(1, 60));

    assertRight(Cohort.arrays(2, 60), "as-is");
    assertRight(Cohort.arrays(2, 90).only(i -> i % 3 == 1), "as-is");
    for (int seed = 2; seed < 12; seed++) {
      assertRight(Cohort.arrays(seed, 1), "as-is");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {PANEL, SET})
  void oneFunctionOfAllValuesIsUndoneEvenInOneClass(String command) throws IOException {
    train(command, Cohort.arrays(1, 60));

    for (DoubleUnaryOperator change :
        List.<DoubleUnaryOperator>of(
            value -> value + 2, value -> value / 10, value -> -1 / value)) {
      assertRight(Cohort.arrays(2, 60).each(change), "one-map");
      assertRight(Cohort.arrays(2, 60).each(change).only(i -> i % 3 == 1), "one-map");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {PANEL, SET})
  void anotherPlatformIsMappedOnlyWhereTheClassesShow(String command) throws IOException {
    train(command, Cohort.arrays(1, 90));

    assertRight(Cohort.arrays(2, 90).onAnotherPlatform(), "by-feature");
    assertRight(
        Cohort.arrays(2, 120).onAnotherPlatform().only(i -> i % 3 > 0 || i < 45), "by-feature");
    assertThat(refusal(Cohort.arrays(2, 150).onAnotherPlatform().only(i -> i % 3 == 0), ""))
        .contains(
            "not on the scale of the training table",
            "has a mean of",
            "do not show one",
            "--rescale",
            "--as-is");
    assertThat(refusal(Cohort.arrays(2, 1).each(Math::exp), "")).contains("at least 15 samples");
  }

  @Test
  void optionsOverrideTheCheck() throws IOException {
    train(PANEL, Cohort.arrays(1, 60));

    assertThat(refusal(Cohort.arrays(2, 60).each(value -> value * 3), " --same-scale"))
        .contains("depend on the others");
    assertThat(number(cli.json("apply r.json new.csv --as-is"), "balancedAccuracy"))
        .isLessThan(0.5);
    assertThat(cli.refusal("apply r.json new.csv --as-is --rescale")).contains("contradict");
    cli.write("new.csv", Cohort.arrays(2, 9).onAnotherPlatform().csv());
    assertThat(number(cli.json("apply r.json new.csv --rescale"), "balancedAccuracy")).isOne();
    assertThat(refusal(Cohort.arrays(2, 2), " --rescale")).contains("at least 3 samples");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void countsAreNormalisedOnceWhoeverNormalisedTheTrainingTable(boolean raw) throws IOException {
    train("panel --size 9", raw ? Cohort.cells(1, 150) : Cohort.cells(1, 150).normalised(1e4));

    assertRight(Cohort.cells(2, 60), "normalized");
    assertRight(Cohort.cells(2, 1), "normalized");
    assertRight(Cohort.cells(2, 60).normalised(700), "normalized");
    assertRight(Cohort.cells(2, 60).each(Math::log1p), "normalized");
    assertRight(Cohort.cells(2, 60).normalised(1e4), "as-is");
    assertThat(at(cli.json("apply r.json new.csv --normalize log-cp10k"), "predictions"))
        .isEqualTo(at(cli.json("apply r.json new.csv"), "predictions"));
  }

  @Test
  void theCountsOfATargetedAssayNeedNoOtherGeneAndNoMixOfCells() throws IOException {
    List<String> panel = featureNames(train("panel --size 9", Cohort.cells(1, 150)));

    assertRight(Cohort.cells(2, 90).withFeatures(panel), "targeted");
    assertRight(Cohort.cells(2, 90).withFeatures(panel).only(i -> i % 3 == 2), "targeted");
    assertRight(Cohort.cells(2, 1).withFeatures(panel), "targeted");
    assertRight(Cohort.cells(2, 90).normalised(1e4).withFeatures(panel), "as-is");
    assertThat(cli.run("verify r.json train.csv").out())
        .contains("classifier for the panel's genes alone is the ridge", "Verified");
  }

  @Test
  void aKnownBatchLosesItsShiftAndANewOneIsRescaled() throws IOException {
    cli.write("train.csv", PanelTables.plain(1, 0, 20));
    cli.json("panel train.csv --size 6 --batch study --output r.json");
    cli.write("known.csv", PanelTables.plain(2, 0, 20));
    cli.write("other.csv", PanelTables.plain(2, 0, 60).replace("west", "north"));

    assertThat(cli.json("apply r.json known.csv"))
        .containsEntry("rescaled", false)
        .containsEntry("balancedAccuracy", 1.0);
    assertThat(cli.json("apply r.json other.csv"))
        .containsEntry("rescaled", true)
        .containsEntry("balancedAccuracy", 1.0);
  }
}
