package org.discern.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.result.Units;
import org.discern.evaluation.transfer.Depth;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.ModelFitter;
import org.discern.panel.data.SampleSet;
import org.discern.panel.heldout.AccuracyInterval;
import org.discern.panel.heldout.HeldOutScores;
import org.discern.panel.heldout.HeldOutScores.Tested;
import org.discern.panel.model.Evidence;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.PanelModel.Calibration;
import org.jspecify.annotations.Nullable;

/** A panel's own cross-validation. Each fold chooses its features and fits its classifiers anew. */
final class OwnFolds {
  private static final int FOLDS = 5;

  /** Of more samples than this, one part is held out. */
  private static final int MANY_SAMPLES = 5000;

  /** About so many samples are enough to choose on, and as many to test on. */
  private static final int MOST_SAMPLES = 20_000;

  /** Folds of a table with more values than this take turns, to spare the heap. */
  private static final long MOST_VALUES_AT_ONCE = 20_000_000;

  private record Fold(List<String> features, List<Tested> usual, List<Tested> targeted) {}

  private final AllowedFeatures allowed;
  private final Samples samples;
  private final Optional<Depth> depth;
  private final Units units;
  private final List<List<Integer>> shuffled;
  private final List<Fold> folds = new ArrayList<>();

  /**
   * Deals the samples from an order that their values alone decide.
   *
   * @param depth present if there is a targeted model to calibrate
   */
  OwnFolds(AllowedFeatures allowed, SampleSet set, Optional<Depth> depth) {
    this.allowed = allowed;
    this.depth = depth;
    samples = allowed.table.samples();
    units = Units.of(samples, set.rows());
    shuffled = new ArrayList<>(units.rows());
    Collections.shuffle(shuffled, new Random(allowed.request.seed()));
  }

  /** Once the time is up no fold is begun, and after a cancellation none counts. */
  void run(Workers workers, Budget budget, long workOfEach) {
    List<List<Integer>> parts = Units.deal(shuffled, samples, Math.min(FOLDS, shuffled.size()));
    Fold[] done =
        new Fold[parts.stream().mapToInt(List::size).sum() > MANY_SAMPLES ? 1 : parts.size()];
    boolean together =
        done.length > 1
            && allowed.table.features().stream().mapToLong(Feature::stored).sum()
                <= MOST_VALUES_AT_ONCE;
    IntConsumer step =
        fold -> {
          if (!budget.expired()) {
            done[fold] =
                fold(
                    Set.copyOf(parts.get(fold)),
                    together ? new Workers(1) : workers,
                    budget.fork(workOfEach));
          }
        };
    if (together) {
      workers.forEach(done.length, Integer.MAX_VALUE, step);
    } else {
      IntStream.range(0, done.length).forEach(step);
    }
    Stream.of(done).filter(fold -> fold != null && !budget.cancelled()).forEach(folds::add);
  }

  private Fold fold(Set<Integer> heldOut, Workers workers, Budget budget) {
    int[] test = some(heldOut::contains);
    List<@Nullable String> labels = new ArrayList<>(Collections.nCopies(samples.size(), null));
    IntStream.of(some(row -> !heldOut.contains(row)))
        .forEach(row -> labels.set(row, samples.label(row)));
    Table table =
        new Table(samples.withLabels(labels), allowed.table.features(), allowed.table.origin());
    try {
      FoldFitter search = new FoldFitter(allowed, table.samples(), workers);
      List<Evidence> panel = search.choose(allowed.request.size(), budget);
      ModelFitter fitter =
          new ModelFitter(table, search.samples(), allowed.request.batch(), workers);
      ModelFitter.Fitted usual = fitter.fitted(search.classifier(panel, budget), false);
      return new Fold(
          usual.classifier().features(),
          HeldOutScores.test(usual, samples.classNames(), test),
          depth
              .filter(any -> !panel.isEmpty())
              .map(
                  known ->
                      HeldOutScores.test(
                          fitter.targeted(usual, panel, known, budget), samples.classNames(), test))
              .orElse(List.of()));
    } catch (DiscernException e) {
      // Its training samples have no two classes to compare, so it can only guess.
      List<Tested> guesses =
          IntStream.of(test)
              .mapToObj(row -> new Tested(row, Optional.empty(), new double[0], 0))
              .toList();
      return new Fold(List.of(), guesses, guesses);
    }
  }

  /** The wanted rows, ascending. Each class weighs the same, so only the large ones are thinned. */
  private int[] some(IntPredicate wanted) {
    int[] rows =
        shuffled.stream().flatMap(List::stream).mapToInt(row -> row).filter(wanted).toArray();
    int[] sizes = new int[samples.classNames().size()];
    IntStream.of(rows).forEach(row -> sizes[samples.classOf(row)]++);
    double most =
        rows.length > MOST_SAMPLES ? Math.max(100, MOST_SAMPLES / sizes.length) : rows.length;
    int[] seen = new int[sizes.length];
    IntStream.Builder kept = IntStream.builder();
    for (int row : rows) {
      int c = samples.classOf(row);
      if (Math.floor(seen[c] * most / sizes[c]) < Math.floor(++seen[c] * most / sizes[c])) {
        kept.add(row);
      }
    }
    return kept.build().sorted().toArray();
  }

  private Optional<HeldOutScores> scores(Function<Fold, List<Tested>> ofFold) {
    List<Tested> all = folds.stream().flatMap(fold -> ofFold.apply(fold).stream()).toList();
    return Optional.of(new HeldOutScores(samples, all))
        .filter(any -> all.stream().anyMatch(each -> each.predicted().isPresent()));
  }

  boolean noneDone() {
    return folds.isEmpty();
  }

  Optional<HeldOut> heldOut(List<String> panel) {
    Map<String, Integer> chosenIn = new TreeMap<>();
    panel.forEach(
        name ->
            chosenIn.put(
                name, (int) folds.stream().filter(fold -> fold.features().contains(name)).count()));
    return scores(Fold::usual)
        .map(
            scores -> {
              AccuracyInterval interval = AccuracyInterval.of(samples, units, scores.tested());
              return new HeldOut(
                  scores.confusion(),
                  interval.low(),
                  interval.high(),
                  folds.size(),
                  units.group(),
                  units.caveat(),
                  chosenIn);
            });
  }

  Calibration calibration(boolean targeted) {
    return scores(targeted ? Fold::targeted : Fold::usual)
        .map(scores -> scores.calibration(units))
        .orElse(Calibration.NONE);
  }
}
