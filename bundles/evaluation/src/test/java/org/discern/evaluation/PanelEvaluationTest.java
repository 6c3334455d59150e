package org.discern.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.coverage.BitCoverage;
import org.discern.engine.Engine;
import org.discern.filter.ParallelFilter;
import org.discern.internal.config.Limits;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.evaluation.Execution;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.PanelFold;
import org.discern.internal.evaluation.Performance;
import org.discern.internal.evaluation.Protocol;
import org.discern.jobs.BoundedJobQueue;
import org.discern.panel.PanelService;
import org.discern.report.StandardReports;
import org.junit.jupiter.api.Test;

/** On the real panel engine. */
class PanelEvaluationTest {
  private static final Protocol ONCE = new Protocol(5, 1, 0, Optional.empty());
  private static final Table TELLING = Tables.noise(Tables.samples("aab".repeat(16)), 200, 6);

  private final BoundedJobQueue queue = new BoundedJobQueue(Path.of("target", "jobs"));
  private final PanelService panels = new PanelService(queue);
  private final StandardEvaluator evaluator =
      new StandardEvaluator(
          new Engine(
              new ParallelFilter(), new BitCoverage(), new StandardReports(), queue, "0.0.0"),
          panels,
          queue);
  private final PanelRequest.Builder request = PanelRequest.builder(1);

  @Test
  void noiseScoresAsChanceButWouldNotIfThePanelWereChosenBeforeTheSplit()
      throws InterruptedException {
    Table noise = Tables.noise(Tables.samples("ab".repeat(100)), 3000, 0);
    Protocol twice = new Protocol(5, 2, 0, Optional.empty());

    PanelEvaluation.Size honest = evaluate(noise, twice, 10).recommended();

    assertThat(honest.panel().performance().confusion().totalUnclassified()).isZero();
    assertThat(
            List.of(honest.panel().accuracy(), honest.panel().auc(), honest.baseline().accuracy()))
        .allSatisfy(score -> assertThat(score).isBetween(0.4, 0.6));

    List<String> leaked =
        panels
            .prepare(noise, request.build(), Budget.unlimited())
            .fitter(noise.samples())
            .panel(10, Budget.unlimited())
            .features();
    request.include(leaked);
    assertThat(evaluate(noise, twice, 10).recommended().panel().accuracy()).isGreaterThan(0.68);
  }

  @Test
  void aPlantedSignalIsFoundAndNeedsNoMoreFeaturesThanCarryIt() throws InterruptedException {
    PanelEvaluation evaluation =
        evaluate(TELLING, new Protocol(4, 2, 9, Optional.empty()), 40, 1, 6, 6);

    assertThat(evaluation.sizes()).map(PanelEvaluation.Size::size).containsExactly(1, 6, 40);
    assertThat(evaluation.recommended().size()).isEqualTo(6);
    assertThat(evaluation.recommended().panel().accuracy()).isGreaterThan(0.93);
    assertThat(evaluation.recommended().panel().auc()).isGreaterThan(0.98);
    assertThat(evaluation.folds()).hasSize(8).allMatch(fold -> fold.features().size() == 6);
    assertThat(evaluation.performance().chosen().subList(0, 6))
        .map(Performance.Frequency::feature)
        .containsExactlyInAnyOrder("F0", "F1", "F2", "F3", "F4", "F5");
    assertThat(evaluation.performance().permutationTest().orElseThrow().pValue()).isEqualTo(0.1);
  }

  @Test
  void aSizeScoresTheSameAloneButItsPValueAllowsForTheOthers() throws InterruptedException {
    Protocol protocol = new Protocol(3, 1, 6, Optional.empty());
    PanelEvaluation.Estimate small = evaluate(TELLING, protocol, 2).recommended().panel();
    PanelEvaluation.Estimate large = evaluate(TELLING, protocol, 8).recommended().panel();

    PanelEvaluation.Estimate together = evaluate(TELLING, protocol, 2, 8).sizes().get(1).panel();

    assertThat(together.folds()).isEqualTo(large.folds());
    assertThat(shuffled(together))
        .isEqualTo(
            IntStream.range(0, 6)
                .mapToObj(i -> Math.max(shuffled(small).get(i), shuffled(large).get(i)))
                .toList());
  }

  @Test
  void theResultDependsOnTheSeedAndNotOnThreadsOrTheOrderOfRowsAndColumns()
      throws InterruptedException {
    Table plain = Tables.noise(Tables.samples("aabc".repeat(9)), 60, 2);
    Table table =
        new Table(
            plain
                .samples()
                .withGroups(
                    new Samples.Groups(
                        "patient", IntStream.range(0, 36).mapToObj(row -> "P" + row / 3).toList())),
            plain.features(),
            plain.origin());
    List<Integer> rows = new ArrayList<>(IntStream.range(0, 36).boxed().toList());
    Collections.shuffle(rows, new Random(1));
    Table reordered = table.select(rows.stream().mapToInt(row -> row).toArray());
    List<Feature> columns = new ArrayList<>(reordered.features());
    Collections.shuffle(columns, new Random(2));
    Table shuffled = new Table(reordered.samples(), columns, table.origin());

    for (int folds : new int[] {3, 4}) {
      Protocol protocol = new Protocol(folds, 2, 3, Optional.empty());
      request.threads(1).seed(1);
      List<Object> alone = figures(evaluate(table, protocol, 2, 5));
      request.threads(4);
      assertThat(figures(evaluate(shuffled, protocol, 2, 5))).isEqualTo(alone);
      request.seed(2);
      assertThat(figures(evaluate(table, protocol, 2, 5))).isNotEqualTo(alone);
    }
  }

  @Test
  void tasksThatRunApartAndBackwardsGiveTheSameResult() throws InterruptedException {
    Protocol protocol = new Protocol(3, 1, 2, Optional.empty());
    PanelEvaluation whole = evaluate(TELLING, protocol, 3);
    Resampling resampling = new Resampling(TELLING, whole.request(), protocol);

    Outcomes.Permuted second = anew(resampling).permutation(4, () -> {});
    Outcomes.Permuted first = anew(resampling).permutation(3, () -> {});
    List<Procedure.Outcome<PanelFold>> folds = new ArrayList<>();
    for (int fold = 2; fold >= 0; fold--) {
      folds.add(0, anew(resampling).fold(fold));
    }

    Outcomes<PanelFold> outcomes = new Outcomes<>(folds, List.of(first, second), Optional.empty());
    assertThat(
            new Summary(
                    TELLING,
                    resampling,
                    new EvaluationPlan.OfPanels(whole.request(), List.of(3), protocol))
                .ofPanels(outcomes))
        .isEqualTo(whole);
  }

  @Test
  void everyFoldMeetsTheDemands() throws InterruptedException {
    request.include(List.of("F100")).excludePattern("^F[01]$").costs(Map.of("*", 1.0)).budget(3);

    PanelEvaluation evaluation = evaluate(TELLING, ONCE, 5);

    assertThat(evaluation.folds())
        .allSatisfy(
            fold ->
                assertThat(fold.features()).hasSize(3).contains("F100").doesNotContain("F0", "F1"));
  }

  @Test
  void aClassThatTheTrainingSamplesLackHasNoProbability() throws InterruptedException {
    Table table = Tables.noise(Tables.samples("b" + "ac".repeat(10)), 20, 3);

    PanelEvaluation evaluation = evaluate(table, ONCE, 2);

    assertThat(
            evaluation.folds().stream()
                .flatMap(fold -> fold.predictions().stream())
                .filter(row -> row.row() == 0))
        .singleElement()
        .satisfies(row -> assertThat(row.probabilities()).hasSize(3).element(1).isEqualTo(0.0));
    assertThat(evaluation.run().warnings()).singleElement().asString().contains("only one sample");
  }

  @Test
  void aRequestThatDoesNotFitOneSizeIsRefusedAtOnce() {
    request.include(List.of("F0", "F1", "F2"));

    assertThatThrownBy(
            () ->
                evaluator.evaluate(
                    TELLING,
                    new EvaluationPlan.OfPanels(request.build(), List.of(5, 2), ONCE),
                    Execution.PLAIN))
        .hasMessageContaining("include");
  }

  @Test
  void stoppingKeepsWhatHasEnded() throws InterruptedException {
    var endless =
        evaluator.evaluate(
            TELLING,
            new EvaluationPlan.OfPanels(
                request.build(), List.of(3), new Protocol(5, 1, 100_000, Optional.empty())),
            Execution.PLAIN);
    while (!endless.progress().stage().matches("Fold \\d\\d+ .*")) {
      assertThat(endless.await(Duration.ofMillis(5))).isFalse();
    }

    evaluator.close();

    assertThat(endless.cancelled()).isTrue();
    assertThat(endless.result().run().complete()).isFalse();
    assertThat(endless.result().folds()).isEqualTo(evaluate(TELLING, ONCE, 3).folds());
  }

  private CrossValidation<PanelFold> anew(Resampling resampling) {
    Limits limits = new Limits(Duration.ofHours(1), OptionalLong.empty(), 1);
    PanelProcedure procedure =
        new PanelProcedure(
            panels, TELLING, request.build(), List.of(3), limits, Budget.unlimited());
    return new CrossValidation<>(
        TELLING,
        resampling,
        procedure,
        new EvaluationPlan.OfPanels(request.build(), List.of(3), resampling.protocol));
  }

  private static List<Double> shuffled(PanelEvaluation.Estimate estimate) {
    return estimate.performance().permutationTest().orElseThrow().scores();
  }

  /** All that does not name rows. */
  private static List<Object> figures(PanelEvaluation evaluation) {
    List<Object> figures = new ArrayList<>();
    for (PanelEvaluation.Size size : evaluation.sizes()) {
      for (PanelEvaluation.Estimate each : List.of(size.panel(), size.baseline())) {
        figures.addAll(List.of(each.performance(), each.standardError(), each.auc()));
      }
    }
    return figures;
  }

  private PanelEvaluation evaluate(Table table, Protocol protocol, Integer... sizes)
      throws InterruptedException {
    return evaluator
        .evaluate(
            table,
            new EvaluationPlan.OfPanels(request.build(), List.of(sizes), protocol),
            Execution.PLAIN)
        .result();
  }
}
