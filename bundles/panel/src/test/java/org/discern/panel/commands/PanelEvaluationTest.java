package org.discern.panel.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.commands.EvaluationJobs;
import org.discern.evaluation.folds.TaskRunner;
import org.discern.evaluation.result.EvaluationOptions;
import org.discern.evaluation.result.Execution;
import org.discern.evaluation.result.Performance;
import org.discern.evaluation.result.Protocol;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.OptionValues;
import org.discern.jobs.BoundedJobQueue;
import org.discern.panel.AllowedFeatures;
import org.discern.panel.PanelService;
import org.discern.panel.heuristics.GreedySwap;
import org.discern.panel.result.PanelEvaluation;
import org.discern.panel.result.PanelOptions;
import org.junit.jupiter.api.Test;

/** On the real panel engine. */
class PanelEvaluationTest {
  private static final Protocol ONCE = new Protocol(5, 1, 0, Optional.empty());
  private static final Table TELLING = noise("aab".repeat(16), 200, 6);

  private final BoundedJobQueue queue = new BoundedJobQueue(Path.of("target", "jobs"));
  private final PanelService panels = new PanelService(queue);
  private final PanelRequest.Builder request = PanelRequest.builder(1);

  PanelEvaluationTest() {
    panels.addHeuristic(new GreedySwap(), Map.of());
  }

  @Test
  void noiseScoresAsChanceButWouldNotIfThePanelWereChosenBeforeTheSplit()
      throws InterruptedException {
    Table noise = noise("ab".repeat(100), 3000, 0);
    Protocol twice = new Protocol(5, 2, 0, Optional.empty());

    PanelEvaluation.Size honest = evaluate(noise, twice, 10).recommended();

    assertThat(honest.panel().performance().confusion().totalUnclassified()).isZero();
    assertThat(
            List.of(honest.panel().accuracy(), honest.panel().auc(), honest.baseline().accuracy()))
        .allSatisfy(score -> assertThat(score).isBetween(0.4, 0.6));

    List<String> leaked =
        new AllowedFeatures(noise, request.build(), Budget.unlimited())
            .fitter(noise.samples(), panels.heuristics())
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
    Table plain = noise("aabc".repeat(9), 60, 2);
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
    List<Integer> tasks = List.of(0, 1, 2, 3, 4);
    Map<Integer, String> apart = new HashMap<>();
    for (int task = 4; task >= 0; task--) {
      List<Integer> one = List.of(task);
      apart.putAll(start(TELLING, protocol, List.of(3), runner -> runner.asText(one)).result());
    }
    assertThat(apart)
        .hasSize(5)
        .isEqualTo(start(TELLING, protocol, List.of(3), runner -> runner.asText(tasks)).result());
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
    Table table = noise("b" + "ac".repeat(10), 20, 3);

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

    assertThatThrownBy(() -> evaluate(TELLING, ONCE, 5, 2)).hasMessageContaining("include");
  }

  @Test
  void stoppingKeepsWhatHasEnded() throws InterruptedException {
    var endless =
        start(
            TELLING,
            new Protocol(5, 1, 100_000, Optional.empty()),
            List.of(3),
            runner -> runner.conclude().result());
    while (!endless.progress().stage().matches("Fold \\d\\d+ .*")) {
      assertThat(endless.await(Duration.ofMillis(5))).isFalse();
    }

    panels.stop();

    assertThat(endless.cancelled()).isTrue();
    assertThat(endless.result().run().complete()).isFalse();
    assertThat(endless.result().folds()).isEqualTo(evaluate(TELLING, ONCE, 3).folds());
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
    return (PanelEvaluation)
        start(table, protocol, List.of(sizes), TaskRunner::conclude).result().result();
  }

  private <R> JobHandle<R> start(
      Table table, Protocol protocol, List<Integer> sizes, Function<TaskRunner<?>, R> work) {
    OptionValues values =
        PanelOptions.values(request.build())
            .with(PanelOptions.SIZES, sizes)
            .and(EvaluationOptions.values(protocol));
    return new EvaluationJobs(queue, Execution.PLAIN, Optional.empty())
        .submit(
            new PanelKind(panels),
            table,
            new EvaluationPlan("panel", values, Map.of("costs", request.build().costs())),
            work);
  }

  /**
   * Samples whose classes are the letters of a word. The first class is two deviations higher in
   * the first features.
   */
  private static Table noise(String classes, int features, int telling) {
    Samples samples =
        Samples.of(
            IntStream.range(0, classes.length()).mapToObj(row -> "S" + row).toList(),
            List.of(classes.split("", classes.length())));
    Random random = new Random(1);
    return new Table(
        samples,
        IntStream.range(0, features)
            .mapToObj(
                j ->
                    Feature.numeric(
                        "F" + j,
                        IntStream.range(0, samples.size())
                            .mapToDouble(
                                row ->
                                    random.nextGaussian()
                                        + (j < telling && samples.classOf(row) == 0 ? 2 : 0))
                            .toArray()))
            .toList(),
        Origin.named("t.csv"));
  }
}
