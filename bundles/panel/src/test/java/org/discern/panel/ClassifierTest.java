package org.discern.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.discern.panel.Tables.numeric;
import static org.discern.panel.Tables.planted;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.panel.PanelRequest;
import org.discern.api.panel.Predictions;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.internal.panel.PanelClassifier.Term;
import org.discern.internal.panel.PanelEngine;
import org.discern.internal.panel.PanelPredictions;
import org.discern.internal.panel.PanelResult;
import org.junit.jupiter.api.Test;

class ClassifierTest {
  private final PanelService service = Tables.service();
  private final Table training = planted(1, 90, 3, 100, 6, 3);
  private final Table fresh = planted(2, 90, 3, 100, 6, 3);
  private final PanelResult panel = Tables.solve(training, PanelRequest.builder(6));

  private static Table mapped(Table table, DoubleUnaryOperator map) {
    return Tables.of(
        3,
        table.features().stream()
            .map(
                feature ->
                    numeric(
                        feature.name(),
                        feature.samples(),
                        i -> map.applyAsDouble(feature.value(i))))
            .toList());
  }

  @Test
  void theWeightsAreThoseAtWhichThePenalisedLossIsLevel() {
    Predictions fitted = service.classify(panel, training, false);
    for (Term term : panel.classifier().terms()) {
      Feature feature = training.features().get(Integer.parseInt(term.feature().substring(1)));
      for (int c = 0; c < 3; c++) {
        double slope = term.weights().get(c);
        for (int i = 0; i < 90; i++) {
          slope +=
              term.standardization().apply(feature.value(i))
                  * (fitted.probabilities(i)[c] - (i % 3 == c ? 1 : 0));
        }
        assertThat(slope / 90).isCloseTo(0, within(1e-3));
      }
    }
  }

  @Test
  void classifiesNewSamplesWithoutAWarning() {
    PanelPredictions predictions = service.predict(panel.classifier(), fresh, false);
    assertThat(predictions.confusion().orElseThrow().balancedAccuracy()).isGreaterThan(0.95);
    assertThat(predictions.warnings()).isEmpty();
    assertThat(
            service.classify(panel, fresh.select(new int[] {0, 3, 6, 9, 12, 15}), false).warnings())
        .isEmpty();
    assertThat(service.classify(panel, fresh.select(new int[] {1}), false).warnings()).isEmpty();
  }

  @Test
  void anotherScaleIsNoticedAndRescalingUndoesIt() {
    Predictions plain = service.classify(panel, fresh, true);
    for (DoubleUnaryOperator map :
        List.<DoubleUnaryOperator>of(
            value -> value + 8, value -> 50 * value, value -> value / 100)) {
      assertThat(service.classify(panel, mapped(fresh, map), false).warnings())
          .anyMatch(warning -> warning.contains("another scale"));
      Predictions rescaled = service.classify(panel, mapped(fresh, map), true);
      IntStream.range(0, 90)
          .forEach(
              i ->
                  assertThat(rescaled.probabilities(i))
                      .containsExactly(plain.probabilities(i), within(1e-9)));
    }
    assertThatThrownBy(() -> service.classify(panel, fresh.select(new int[] {1}), true))
        .hasMessageContaining("at least 3 samples");
  }

  @Test
  void saysWhatTheNewTableLacks() {
    Table partial = Tables.of(3, List.of(numeric("g0", 3, i -> i == 1 ? Double.NaN : 4)));
    PanelPredictions predictions = service.predict(panel.classifier(), partial, false);
    assertThat(predictions.absent()).containsExactly("g1", "g2", "g3", "g4", "g5");
    assertThat(predictions.predicted(0)).contains("c0");
    assertThat(predictions.predicted(1)).isEmpty();
    assertThatThrownBy(
            () ->
                service.classify(panel, Tables.of(3, List.of(numeric("other", 3, i -> i))), false))
        .hasMessageContaining("none of the panel's features");
    assertThatThrownBy(
            () ->
                service.classify(
                    panel,
                    Tables.of(3, List.of(Feature.nominal("g0", List.of("hi", "lo", "lo")))),
                    false))
        .hasMessageContaining("has words for it");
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
    PanelEngine.Fitter fitter =
        service
            .prepare(graded, PanelRequest.builder(1).exclude(List.of("g1")).build())
            .fitter(graded.samples());
    assertThat(fitter.markers(2).features()).containsExactly("g0", "g3");
    assertThat(fitter.markers(3).features()).containsExactly("g0", "g2", "g3");
    assertThat(fitter.panel(9, Budget.unlimited()).features()).hasSize(5);
  }
}
