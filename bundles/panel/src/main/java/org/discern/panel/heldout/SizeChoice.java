package org.discern.panel.heldout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import org.discern.api.table.Samples;
import org.discern.evaluation.folds.Statistics;
import org.discern.evaluation.result.Units;
import org.discern.panel.heldout.HeldOutScores.Tested;
import org.discern.panel.result.HeldOut;

/**
 * Takes the smallest size whose held-out score is within one standard error of the best.
 *
 * @param bySize what the panels of each size made of the held-out samples
 * @param parts the rows of those samples, in folds
 */
public record SizeChoice(
    Samples samples,
    Units units,
    SortedMap<Integer, List<Tested>> bySize,
    List<List<Integer>> parts) {
  /** What is added to the least size that the demands allow. */
  private static final List<Integer> STEPS = List.of(0, 1, 2, 4, 7, 11, 19, 29, 49, 79, 119, 199);

  private static final int USUAL_GREATEST = 50;
  private static final int MOST_PER_CLASS = 8;

  /** The sizes to try, ascending: up to about 50, and further for many classes. */
  public static List<Integer> ladder(int least, int features, int classes) {
    return STEPS.stream()
        .filter(step -> step < Math.max(USUAL_GREATEST, MOST_PER_CLASS * classes))
        .map(step -> Math.max(least, Math.min(features, least + step)))
        .distinct()
        .toList();
  }

  public List<HeldOut.OfSize> curve() {
    return curve(row -> true);
  }

  private List<HeldOut.OfSize> curve(IntPredicate counted) {
    List<HeldOut.OfSize> curve = new ArrayList<>();
    bySize.forEach(
        (size, all) -> {
          List<Tested> tested = all.stream().filter(each -> counted.test(each.row())).toList();
          curve.add(
              new HeldOut.OfSize(
                  size,
                  new HeldOutScores(samples, tested).confusion().balancedAccuracy(),
                  Statistics.standardError(samples, units.rows(), tested)));
        });
    return curve;
  }

  public int size() {
    return size(curve());
  }

  private static int size(List<HeldOut.OfSize> curve) {
    HeldOut.OfSize best =
        Collections.max(curve, Comparator.comparingDouble(HeldOut.OfSize::balancedAccuracy));
    return curve.stream()
        .filter(each -> each.balancedAccuracy() >= best.balancedAccuracy() - best.standardError())
        .findFirst()
        .orElse(best)
        .size();
  }

  /**
   * Each part is judged at the size that the other parts choose, so that the best of many tries
   * cannot flatter the score.
   */
  public List<Tested> allowingForTheChoice() {
    if (bySize.size() == 1) {
      return Objects.requireNonNull(bySize.get(bySize.firstKey()));
    }
    List<Tested> fair = new ArrayList<>();
    for (List<Integer> part : parts) {
      Set<Integer> own = Set.copyOf(part);
      Objects.requireNonNull(bySize.get(size(curve(row -> !own.contains(row))))).stream()
          .filter(each -> own.contains(each.row()))
          .forEach(fair::add);
    }
    return fair;
  }
}
