package org.discern.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.ClassFigures;
import org.discern.evaluation.result.Units;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.ModelFitter;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.heldout.AccuracyInterval;
import org.discern.panel.heldout.HeldOutScores;
import org.discern.panel.heldout.HeldOutScores.Tested;
import org.discern.panel.heldout.SizeChoice;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.PanelModel.Calibration;
import org.discern.panel.search.Heuristics;
import org.jspecify.annotations.Nullable;

/** A panel's own cross-validation. Each fold chooses its features and fits its classifiers anew. */
final class OwnFolds {
  private static final int FOLDS = 5;

  /** Of more samples than this, one part is held out. */
  private static final int MANY_SAMPLES = 5000;

  /** About so many samples are enough to choose on, and as many to test on. */
  private static final int MOST_SAMPLES = 10_000;

  /** Folds of a table with more values than this take turns, to spare the heap. */
  private static final long MOST_VALUES_AT_ONCE = 20_000_000;

  /** What one fold made of one size. The targeted model is fitted only if this size is taken. */
  private record Trial(
      List<String> features, List<Tested> usual, Supplier<List<Tested>> targeted) {}

  private final AllowedFeatures allowed;
  private final Samples samples;
  private final Heuristics heuristics;
  private final Units units;
  private final List<List<Integer>> shuffled;

  /** For each fold, by size. */
  private final List<Map<Integer, Trial>> folds = new ArrayList<>();

  /** Deals the samples from an order that their values alone decide. */
  OwnFolds(AllowedFeatures allowed, SampleSet set, Heuristics heuristics) {
    this.allowed = allowed;
    this.heuristics = heuristics;
    samples = allowed.table.samples();
    units = Units.of(samples, set.rows());
    shuffled = new ArrayList<>(units.rows());
    Collections.shuffle(shuffled, new Random(allowed.request.seed()));
  }

  /** Once the time is up no fold is begun, and after a cancellation none counts. */
  void run(List<Integer> sizes, Workers workers, Budget budget, long workOfEach) {
    List<List<Integer>> parts = Units.deal(shuffled, samples, Math.min(FOLDS, shuffled.size()));
    List<Map<Integer, Trial>> done =
        new ArrayList<>(
            Collections.nCopies(
                parts.stream().mapToInt(List::size).sum() > MANY_SAMPLES ? 1 : parts.size(),
                Map.of()));
    boolean together =
        done.size() > 1
            && allowed.table.features().stream().mapToLong(Feature::stored).sum()
                <= MOST_VALUES_AT_ONCE;
    IntConsumer step =
        fold -> {
          if (!budget.expired()) {
            done.set(
                fold,
                fold(
                    Set.copyOf(parts.get(fold)),
                    sizes,
                    together ? new Workers(1) : workers,
                    () -> budget.fork(workOfEach)));
          }
        };
    if (together) {
      workers.forEach(done.size(), Integer.MAX_VALUE, step);
    } else {
      IntStream.range(0, done.size()).forEach(step);
    }
    done.stream().filter(fold -> !fold.isEmpty() && !budget.cancelled()).forEach(folds::add);
  }

  private Map<Integer, Trial> fold(
      Set<Integer> heldOut, List<Integer> sizes, Workers workers, Supplier<Budget> budgets) {
    int[] test = some(heldOut::contains);
    List<@Nullable String> labels = new ArrayList<>(Collections.nCopies(samples.size(), null));
    IntStream.of(some(row -> !heldOut.contains(row)))
        .forEach(row -> labels.set(row, samples.label(row)));
    Map<Integer, Trial> trials = new TreeMap<>();
    try {
      FoldFitter search = new FoldFitter(allowed, samples.withLabels(labels), heuristics, workers);
      for (int size : sizes) {
        Budget budget = budgets.get();
        if (trials.isEmpty() || !budget.expired()) {
          trials.put(size, trial(search, search.choose(size, budget), test, budget));
        }
      }
    } catch (DiscernException e) {
      // Its training samples have no two classes to compare, so it can only guess.
      List<Tested> guesses =
          IntStream.of(test)
              .mapToObj(row -> new Tested(row, Optional.empty(), new double[0], 0))
              .toList();
      sizes.forEach(size -> trials.put(size, new Trial(List.of(), guesses, () -> guesses)));
    }
    return trials;
  }

  private Trial trial(FoldFitter search, List<Variable> panel, int[] test, Budget budget) {
    ModelFitter fitter = search.fitter();
    ModelFitter.Fitted usual =
        fitter.fitted(search.classifier(panel, budget), false, Optional.empty());
    return new Trial(
        usual.classifier().features(),
        HeldOutScores.test(usual, samples.classNames(), test),
        () ->
            allowed
                .depth
                .filter(any -> !panel.isEmpty())
                .map(
                    known ->
                        HeldOutScores.test(
                            fitter.targeted(panel, known, budget), samples.classNames(), test))
                .orElse(List.of()));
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

  private List<Trial> trials(int size) {
    return folds.stream().flatMap(fold -> Stream.ofNullable(fold.get(size))).toList();
  }

  private List<Tested> tested(int size) {
    return trials(size).stream().flatMap(trial -> trial.usual().stream()).toList();
  }

  private Optional<HeldOutScores> scores(List<Tested> all) {
    return Optional.of(new HeldOutScores(samples, all))
        .filter(any -> all.stream().anyMatch(each -> each.predicted().isPresent()));
  }

  boolean noneDone() {
    return folds.isEmpty();
  }

  /** Among the sizes that all folds have tried. There must be a fold. */
  SizeChoice sizes() {
    SortedMap<Integer, List<Tested>> bySize = new TreeMap<>();
    folds.get(0).keySet().stream()
        .filter(size -> trials(size).size() == folds.size())
        .forEach(size -> bySize.put(size, tested(size)));
    Set<Integer> held =
        tested(bySize.firstKey()).stream().map(Tested::row).collect(Collectors.toSet());
    List<List<Integer>> tested =
        shuffled.stream().filter(unit -> unit.stream().anyMatch(held::contains)).toList();
    return new SizeChoice(
        samples, units, bySize, Units.deal(tested, samples, Math.min(FOLDS, tested.size())));
  }

  Optional<HeldOut> heldOut(int size, List<String> panel) {
    if (noneDone()) {
      return Optional.empty();
    }
    Map<String, Integer> chosenIn = new TreeMap<>();
    panel.forEach(
        name ->
            chosenIn.put(
                name,
                (int)
                    trials(size).stream()
                        .filter(trial -> trial.features().contains(name))
                        .count()));
    SizeChoice choice = sizes();
    return scores(choice.allowingForTheChoice())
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
                  chosenIn,
                  allowed.request.size() == 0 ? choice.curve() : List.of(),
                  scores.figures(units, folds.size() > 1 ? ClassFigures.POOLED : 1));
            });
  }

  Calibration calibration(int size, boolean targeted) {
    return scores(
            targeted
                ? trials(size).stream().flatMap(trial -> trial.targeted().get().stream()).toList()
                : tested(size))
        .map(scores -> scores.calibration(units, allowed.request))
        .orElse(Calibration.NONE);
  }
}
