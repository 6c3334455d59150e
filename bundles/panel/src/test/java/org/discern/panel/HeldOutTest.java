package org.discern.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.evaluation.transfer.Scale;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.PanelResult;
import org.junit.jupiter.api.Test;

class HeldOutTest {

  private static HeldOut heldOut(Table table) {
    return Tables.solve(table, PanelRequest.builder(5)).checks().heldOut().orElseThrow();
  }

  private static double meanProbability(PanelPredictions predictions) {
    return predictions.rows().stream()
        .mapToDouble(row -> Collections.max(row.probabilities()))
        .average()
        .orElseThrow();
  }

  @Test
  void noiseScoresAsChanceAndGivesEvenProbabilities() {
    int covered = 0;
    double probability = 0;
    for (int seed = 0; seed < 20; seed++) {
      PanelResult panel =
          Tables.solve(Tables.planted(seed, 40, 2, 300, 0, 0), PanelRequest.builder(10));
      HeldOut score = panel.checks().heldOut().orElseThrow();
      assertThat(panel.checks().confusion().balancedAccuracy()).isGreaterThan(0.9);
      covered += score.low() <= 0.5 && 0.5 <= score.high() ? 1 : 0;
      probability +=
          meanProbability(
                  Tables.predict(
                      panel, Tables.planted(100 + seed, 40, 2, 300, 0, 0), Rescaling.CHECKED))
              / 20;
      if (!score.beatsChance()) {
        assertThat(panel.warnings()).anyMatch(warning -> warning.contains("no better than chance"));
        assertThat(panel.checks().suspects()).isEmpty();
      }
    }
    assertThat(covered).isGreaterThanOrEqualTo(17);
    assertThat(probability).isLessThan(0.56);
  }

  @Test
  void theScoreAndTheProbabilitiesAreThoseOfNewSamples() {
    PanelResult panel =
        Tables.solve(Tables.planted(1, 120, 2, 400, 4, 0.9), PanelRequest.builder(20));
    PanelPredictions later =
        Tables.predict(panel, Tables.planted(2, 2000, 2, 400, 4, 0.9), Rescaling.CHECKED);
    double accuracy = later.confusion().orElseThrow().balancedAccuracy();
    HeldOut score = panel.checks().heldOut().orElseThrow();

    assertThat(panel.checks().confusion().balancedAccuracy()).isGreaterThan(accuracy + 0.15);
    assertThat(accuracy).isBetween(score.low(), score.high());
    assertThat(meanProbability(later)).isCloseTo(accuracy, within(0.08));
    assertThat(score.chosenIn().get("g0")).isGreaterThan(3);
    assertThat(score.chosenIn().values()).contains(1);
  }

  @Test
  void aLargeTableHoldsOutOnePart() {
    HeldOut score = heldOut(Tables.planted(1, 6000, 3, 8, 3, 2));

    assertThat(score.folds()).isOne();
    assertThat(score.confusion().total()).isEqualTo(1200);
    assertThat(score.high() - score.low()).isBetween(0.02, 0.08);
  }

  @Test
  void aClassThatTrainingLacksIsMarkedAndOthersAtTheStatedRate() {
    Table training = Tables.planted(1, 300, 3, 60, 6, 3);
    PanelResult panel = Tables.solve(training, PanelRequest.builder(6));
    PanelPredictions known =
        Tables.predict(panel, Tables.planted(2, 1500, 3, 60, 6, 3), Rescaling.CHECKED);
    // With one class, all six markers are on at once.
    PanelPredictions novel =
        Tables.predict(panel, Tables.planted(3, 200, 1, 60, 6, 3), Rescaling.CHECKED);

    assertThat(known.falseAlarms()).hasValue(0.05);
    assertThat(known.rows().stream().filter(PanelPredictions.Row::unlike).count())
        .isBetween(30L, 120L);
    assertThat(known.warnings()).isEmpty();
    assertThat(novel.scale().method()).isEqualTo(Scale.Method.AS_IS);
    assertThat(novel.rows().stream().filter(PanelPredictions.Row::unlike).count())
        .isGreaterThan(180);
    assertThat(novel.warnings())
        .anyMatch(warning -> warning.contains("unlike every training class"));
  }

  @Test
  void aSearchThatTheWorkLimitCutsShortSaysSoAndKeepsItsSubstitutes() {
    PanelResult panel =
        Tables.solve(Tables.planted(1, 60, 3, 200, 9, 2), PanelRequest.builder(5).workLimit(1));

    assertThat(panel.warnings()).anyMatch(warning -> warning.startsWith("The work limit ran out"));
    assertThat(panel.features()).allMatch(feature -> !feature.substitutes().isEmpty());
    assertThat(panel.heldOutAccuracy()).isPresent();
  }
}
