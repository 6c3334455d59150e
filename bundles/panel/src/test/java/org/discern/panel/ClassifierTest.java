package org.discern.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.discern.panel.Tables.numeric;
import static org.discern.panel.Tables.planted;

import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.panel.PanelRequest;
import org.discern.api.panel.Predictions;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.panel.classify.ClassScores;
import org.discern.panel.result.PanelClassifier.Term;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.PanelResult;
import org.junit.jupiter.api.Test;

class ClassifierTest {
  private final PanelService service = Tables.service();
  private final Table training = planted(1, 90, 3, 100, 6, 3);
  private final Table fresh = planted(2, 90, 3, 100, 6, 3);
  private final PanelResult panel = Tables.solve(training, PanelRequest.builder(6));

  @Test
  void theWeightsAreThoseAtWhichThePenalisedLossIsLevel() {
    ClassScores scores = ClassScores.of(panel.model().classifier(), training);
    List<PanelPredictions.Row> fitted =
        IntStream.range(0, training.samples().size())
            .mapToObj(row -> scores.row(row, 1, false))
            .toList();
    for (Term term : panel.model().classifier().terms()) {
      Feature feature = training.features().get(Integer.parseInt(term.feature().substring(1)));
      for (int c = 0; c < 3; c++) {
        double slope = term.weights().get(c);
        for (int i = 0; i < 90; i++) {
          slope +=
              term.standardization().apply(feature.value(i))
                  * (fitted.get(i).probabilities().get(c) - (i % 3 == c ? 1 : 0));
        }
        assertThat(slope / 90).isCloseTo(0, within(1e-3));
      }
    }
  }

  @Test
  void classifiesNewSamplesWithoutAWarning() {
    PanelPredictions predictions = Tables.predict(panel, fresh, Rescaling.CHECKED);
    assertThat(predictions.confusion().orElseThrow().balancedAccuracy()).isGreaterThan(0.95);
    assertThat(predictions.warnings()).isEmpty();
    assertThat(
            service.classify(panel, fresh.select(new int[] {0, 3, 6, 9, 12, 15}), false).warnings())
        .isEmpty();
    assertThat(service.classify(panel, fresh.select(new int[] {1}), false).warnings()).isEmpty();
  }

  @Test
  void aCategoryIsKnownByItsNameNotByItsNumber() {
    Table colours =
        Tables.of(
            2,
            List.of(
                Feature.nominal("colour", List.of("blue", "red", "blue", "red", "blue", "red"))));
    Predictions predictions =
        service.classify(
            Tables.solve(colours, PanelRequest.builder(1)),
            Tables.of(2, List.of(Feature.nominal("colour", List.of("red", "red")))),
            false);
    assertThat(predictions.predicted(0)).contains("c1");
  }

  @Test
  void theBaselineTakesEachClasssBestMarkerInTurn() {
    Table graded =
        Tables.of(
            2,
            IntStream.range(0, 6)
                .mapToObj(f -> numeric("g" + f, 20, i -> i / 2 + (i % 2 == f % 2 ? 10 - f : 0)))
                .toList());
    FoldFitter fitter =
        new AllowedFeatures(
                graded, PanelRequest.builder(1).exclude(List.of("g1")).build(), Budget.unlimited())
            .fitter(graded.samples(), service.heuristics());
    assertThat(fitter.markers(2, Budget.unlimited()).features()).containsExactly("g0", "g3");
    assertThat(fitter.markers(3, Budget.unlimited()).features()).containsExactly("g0", "g2", "g3");
    assertThat(fitter.panel(9, Budget.unlimited()).features()).hasSize(5);
  }
}
