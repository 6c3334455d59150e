package org.discern.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.result.ClassFigures;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.panel.report.PanelReports;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.discern.panel.result.Prevalence;
import org.discern.panel.result.Threshold;
import org.junit.jupiter.api.Test;

class FiguresTest {
  private static ClassFigures figures(int shift, int copies) {
    Samples samples =
        Samples.of(
            IntStream.range(0, 40).mapToObj(i -> "s" + i).toList(),
            IntStream.range(0, 40).mapToObj(i -> i % 3 == 0 ? "b" : "a").toList());
    List<ClassFigures.Scored> rows = new ArrayList<>();
    for (int n = 0; n < 40 * copies; n++) {
      int i = n % 40;
      double p = ((i * 7) % 5 + (i % 3 == 0 ? shift : 0)) / 10.0;
      rows.add(new ClassFigures.Scored(i, Optional.of(p > 0.45 ? "b" : "a"), List.of(1 - p, p)));
    }
    return ClassFigures.of(List.of("a", "b"), samples, rows, 1).get(1);
  }

  /** By pROC 1.19.1: {@code i=0:39; y=i%%3==0; ci.auc(roc(y, (i*7)%%5+2*y))}. */
  @Test
  void theIntervalIsDeLongsAndCopiesDoNotNarrowIt() {
    for (int copies : new int[] {1, 3}) {
      ClassFigures.Interval auc = figures(2, copies).auc();
      assertThat(new double[] {auc.low(), auc.value(), auc.high()})
          .containsExactly(
              new double[] {0.6554561295349, 0.79395604395604, 0.93245595837718}, within(1e-9));
    }
  }

  @Test
  void aPerfectAucHasAnInterval() {
    assertThat(figures(5, 1).auc().value()).isOne();
    assertThat(figures(5, 1).auc().low()).isCloseTo(14 / (14 + 1.96 * 1.96), within(1e-4));
  }

  @Test
  void theCsvGivesTheProbabilitiesOfApply() throws IOException {
    PanelResult panel = Tables.solve(Tables.planted(1, 60, 2, 10, 4, 1), PanelRequest.builder(3));
    Table later = Tables.planted(2, 200, 2, 10, 4, 1);
    Report.Illustrated report =
        PanelReports.panel(
            new PanelRun(
                panel,
                new RunContext(new ReadOptions(Map.of()), Duration.ZERO, Map.of()),
                Duration.ZERO,
                Optional.empty()));
    StringWriter csv = new StringWriter();
    report.csv(csv);
    List<List<String>> lines =
        csv.toString().lines().map(line -> List.of(line.split(",", -1))).toList();
    int at = lines.get(0).indexOf("coefficient");
    PanelPredictions predictions = Tables.predict(panel, later, Rescaling.NEVER);
    for (int i = 0; i < 200; i++) {
      double score = Double.parseDouble(lines.get(1).get(at + 4));
      for (List<String> line : lines.subList(1, 4)) {
        double[] term =
            line.subList(at, at + 3).stream().mapToDouble(Double::parseDouble).toArray();
        double value = later.features().get(Integer.parseInt(line.get(0).substring(1))).values()[i];
        score += term[0] * Math.min(term[2], Math.max(term[1], value));
      }
      assertThat(1 / (1 + Math.exp(-score)))
          .isCloseTo(predictions.probabilities(i)[1], within(1e-9));
    }
    StringWriter pages = new StringWriter();
    report.html(pages);
    PanelReports.predictions(predictions, 3).html(pages);
    assertThat(pages.toString())
        .contains("The score, written out", "Discern apply</title>", "Observed (%)");
  }

  @Test
  void aSavedThresholdCallsNewSamples() throws IOException {
    PanelResult panel =
        Tables.solve(
            Tables.planted(1, 400, 2, 10, 4, 0.7),
            PanelRequest.builder(3)
                .positive(Tables.planted(1, 4, 2, 1, 0, 0).samples().classNames().get(1))
                .specificity(0.95));
    Threshold threshold = panel.model().calibration().threshold().orElseThrow();
    assertThat(threshold.specificity()).isCloseTo(0.95, within(1e-9));
    PanelPredictions later =
        Tables.predict(panel, Tables.planted(2, 2000, 2, 10, 4, 0.7), Rescaling.NEVER);
    ClassFigures figures = later.figures().get(1);
    assertThat(figures.specificity().value()).isCloseTo(0.95, within(0.04));
    PanelPredictions rare = later.at(Prevalence.of(0.1, panel, later));
    double p = later.probabilities(0)[1];
    assertThat(rare.probabilities(0)[1]).isCloseTo(p / (p + 9 * (1 - p)), within(1e-12));
    double found = figures.sensitivity().value();
    assertThat(rare.prevalence().orElseThrow().positivePredictiveValue().orElseThrow())
        .isCloseTo(found / (found + 9 * (1 - figures.specificity().value())), within(1e-12));
    StringWriter json = new StringWriter();
    PanelReports.predictions(rare, 3).json(json);
    assertThat(json.toString()).contains("threshold", "negativePredictiveValue", "roc");
  }

  @Test
  void aThresholdThatDoesNotFitIsRefused() {
    Table three = Tables.planted(1, 30, 3, 5, 3, 1);
    String name = three.samples().classNames().get(0);
    Map.of(
            "has no class",
            PanelRequest.builder(2).positive("absent"),
            "needs two classes",
            PanelRequest.builder(2).positive(name),
            "the class to find",
            PanelRequest.builder(2).sensitivity(0.9),
            "Leave one out",
            PanelRequest.builder(2).sensitivity(0.9).specificity(0.9))
        .forEach(
            (message, request) ->
                assertThatThrownBy(() -> Tables.solve(three, request))
                    .hasMessageContaining(message));
  }
}
