package org.discern.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.coverage.BitCoverage;
import org.discern.dense.DenseBackend;
import org.discern.discretization.MdlDiscretizer;
import org.discern.discretization.MedianDiscretizer;
import org.discern.engine.Engine;
import org.discern.engine.commands.SetKind;
import org.discern.engine.result.SelectionOptions;
import org.discern.engine.result.SetEvaluation;
import org.discern.engine.result.SetFold;
import org.discern.evaluation.commands.EvaluationJobs;
import org.discern.evaluation.folds.TaskRunner;
import org.discern.evaluation.result.EvaluationOptions;
import org.discern.evaluation.result.Execution;
import org.discern.evaluation.result.Protocol;
import org.discern.filter.ParallelFilter;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.OptionValues;
import org.discern.jobs.BoundedJobQueue;
import org.discern.search.SwapSearch;
import org.discern.search.TreeSearch;
import org.junit.jupiter.api.Test;

/** On the real engine and plug-ins. */
class CrossValidationTest {
  private static final Protocol ONCE = new Protocol(5, 1, 0, Optional.empty());
  private static final Table TELLING = Tables.noise(Tables.samples("aab".repeat(12)), 40, 10);

  private final BoundedJobQueue queue = new BoundedJobQueue(Path.of("target", "jobs"));
  private final Engine engine = new Engine(new ParallelFilter(), new BitCoverage(), queue, "0.0.0");
  private final MedianDiscretizer median = new MedianDiscretizer();

  private final SelectionRequest.Builder request = SelectionRequest.builder().workLimit(10_000);

  CrossValidationTest() {
    engine.addDiscretizer(new MdlDiscretizer(), Map.of("service.ranking", 1));
    engine.addDiscretizer(median, Map.of());
    engine.addLp(new DenseBackend(), Map.of());
    engine.addMip(new DenseBackend(), Map.of());
    engine.addHeuristic(new SwapSearch(), Map.of());
    engine.addHeuristic(new TreeSearch(), Map.of());
  }

  @Test
  void noiseScoresAsChanceButWouldNotIfTheSetWereChosenBeforeTheSplit()
      throws InterruptedException {
    Table noise = Tables.noise(Tables.samples("ab".repeat(50)), 8000, 0);
    Protocol twice = new Protocol(5, 2, 0, Optional.empty());

    SetEvaluation honest = evaluate(noise, twice);

    assertThat(honest.performance().confusion().totalUnclassified()).isLessThan(5);
    assertThat(honest.performance().confusion().balancedAccuracy()).isBetween(0.38, 0.62);

    DiscreteTable panel = engine.submit(noise, request.build()).result().chosen();
    Table leaked =
        Tables.of(
            noise.samples(),
            panel.features().stream()
                .map(CrossValidationTest::asCategories)
                .toArray(Feature[]::new));
    assertThat(evaluate(leaked, twice).performance().confusion().balancedAccuracy())
        .isGreaterThan(0.8);
  }

  @Test
  void replicatesAreGroupedByNameOrElseFlatterTheScore() throws InterruptedException {
    Table patients = Tables.noise(Tables.samples("ab".repeat(20)), 60, 0);
    Table thrice = patients.select(IntStream.range(0, 120).map(row -> row / 3).toArray());
    Table table =
        new Table(
            thrice.samples().withGroups(new Samples.Groups("none", Collections.nCopies(120, ""))),
            thrice.features(),
            thrice.origin());
    request.discretizer("median");

    assertThat(evaluate(table, ONCE).performance().confusion().balancedAccuracy())
        .isGreaterThan(0.9);
    assertThat(evaluate(thrice, ONCE).performance().confusion().balancedAccuracy()).isLessThan(0.7);
  }

  @Test
  void aSignalIsSignificantAndTheSameOnAnyThreads() throws InterruptedException {
    Protocol protocol = new Protocol(3, 2, 9, Optional.empty());
    request.discretizer("median").alpha(6).workLimit(2000).threads(1);
    SetEvaluation alone = evaluate(TELLING, protocol);
    request.threads(4);
    SetEvaluation shared = evaluate(TELLING, protocol);
    request.seed(2);

    assertThat(alone.performance().permutationTest().orElseThrow().pValue()).isEqualTo(0.1);
    assertThat(alone.performance().permutationTest().orElseThrow().mean()).isBetween(0.4, 0.6);
    assertThat(shared.folds()).isEqualTo(alone.folds());
    assertThat(shared.performance().permutationTest())
        .isEqualTo(alone.performance().permutationTest());
    assertThat(evaluate(TELLING, protocol).performance().confusion())
        .isNotEqualTo(alone.performance().confusion());
  }

  @Test
  void aFoldWithNoAnswerIsReportedAndItsSamplesAreCounted() throws InterruptedException {
    request.alpha(
        evaluate(TELLING, ONCE).sets().stream()
            .mapToInt(SetFold.ChosenSet::alpha)
            .max()
            .orElseThrow());

    SetEvaluation evaluation = evaluate(TELLING, ONCE);

    assertThat(evaluation.sets()).hasSizeBetween(1, 4);
    assertThat(evaluation.folds().stream().flatMap(fold -> fold.failure().stream()))
        .isNotEmpty()
        .allMatch(failure -> failure.kind() == DiscernException.Kind.NO_SET);
    assertThat(evaluation.performance().confusion().total()).isEqualTo(36);
    assertThat(evaluation.performance().confusion().totalUnclassified()).isGreaterThanOrEqualTo(7);
  }

  @Test
  void stabilityCountsAFoldWithNoAnswerAsTheEmptySet() throws InterruptedException {
    request.alpha(
        evaluate(TELLING, ONCE).sets().stream()
            .mapToInt(SetFold.ChosenSet::alpha)
            .max()
            .orElseThrow());
    SetEvaluation evaluation = evaluate(TELLING, ONCE);

    // The index of Nogueira, Sechidis and Brown, with 5 folds and 40 features.
    double meanSize = evaluation.sets().stream().mapToInt(SetFold.ChosenSet::k).sum() / 5.0;
    double meanVariance =
        evaluation.performance().chosen().stream()
                .mapToDouble(each -> each.folds() / 5.0)
                .map(p -> 5 / 4.0 * p * (1 - p))
                .sum()
            / 40;
    assertThat(evaluation.sets()).hasSizeBetween(1, 4);
    assertThat(evaluation.performance().stability().orElseThrow())
        .isCloseTo(1 - meanVariance / (meanSize / 40 * (1 - meanSize / 40)), within(1e-12));
  }

  @Test
  void itIsOneJobWhichNeedsNoRoomInTheQueueOnceItRuns() throws InterruptedException {
    queue.configure(Map.of("runningJobs", 1, "queuedJobs", 0));
    request.threads(3);
    var endless =
        start(
            TELLING,
            new Protocol(5, 1, 100_000, Optional.empty()),
            runner -> (SetEvaluation) runner.conclude().result());
    while (!endless.progress().stage().matches("Fold \\d\\d+ .*")) {
      assertThat(endless.await(Duration.ofMillis(5))).isFalse();
    }

    assertThat(queue.jobs()).containsExactly(endless);
    assertThatThrownBy(() -> evaluate(TELLING, ONCE)).hasMessageContaining("queue is full");
    engine.close();
    assertThat(endless.cancelled()).isTrue();
    assertThat(endless.result().run().complete()).isFalse();
    assertThat(endless.result().folds()).hasSize(5);
  }

  @Test
  void foldsWaitForADiscretizerThatIsBeingReplaced() throws InterruptedException {
    request.discretizer("median").alpha(2).threads(1);
    SetEvaluation undisturbed = evaluate(TELLING, ONCE);

    Semaphore gone = new Semaphore(0);

    var job =
        start(
            TELLING,
            ONCE,
            runner -> {
              engine.removeDiscretizer(median);
              gone.release();
              return ((SetEvaluation) runner.conclude().result()).folds();
            });
    gone.acquire();
    assertThat(job.await(Duration.ofMillis(100))).isFalse();

    engine.addDiscretizer(new MedianDiscretizer(), Map.of());

    assertThat(job.result()).isEqualTo(undisturbed.folds());
  }

  private static Feature asCategories(DiscreteFeature feature) {
    return Feature.nominal(
        feature.candidate().name(),
        IntStream.range(0, feature.samples())
            .mapToObj(row -> "level " + feature.level(row))
            .toList());
  }

  private SetEvaluation evaluate(Table table, Protocol protocol) throws InterruptedException {
    return (SetEvaluation) start(table, protocol, TaskRunner::conclude).result().result();
  }

  private <R> JobHandle<R> start(Table table, Protocol protocol, Function<TaskRunner<?>, R> work) {
    OptionValues values =
        SelectionOptions.values(request.build()).and(EvaluationOptions.values(protocol));
    return new EvaluationJobs(queue, Execution.PLAIN, Optional.empty())
        .submit(new SetKind(engine), table, new EvaluationPlan("select", values, Map.of()), work);
  }
}
