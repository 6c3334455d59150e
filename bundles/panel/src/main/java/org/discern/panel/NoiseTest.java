package org.discern.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.panel.PanelRequest;
import org.discern.internal.panel.PanelChecks.Noise;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Workers;
import org.discern.panel.model.Column;
import org.discern.panel.model.Evidence;
import org.discern.panel.model.Loss;
import org.discern.panel.search.LocalSearch;
import org.discern.panel.search.Shortlist;

/**
 * Whether shuffled classes give as small a loss as the real ones. Among thousands of features, some
 * fit any labels, so a small loss alone shows nothing.
 */
final class NoiseTest {
  /** Pure noise beats this many shuffles in one table of 40. */
  private static final int SHUFFLES = 39;

  /** After this much work, and a few shuffles, no other is begun. */
  private static final long EFFORT = 300_000_000;

  private static final int FEWEST_SHUFFLES = 5;

  /** A feature that noise would give less often than this, in a whole table, settles the matter. */
  private static final double UNMISTAKABLE = 0.005;

  private NoiseTest() {}

  /**
   * Empty if no shuffle is needed, or none ended within the budget.
   *
   * @param loss that of the scored list, or else of the local search's panel, as each shuffle's is
   */
  static Optional<Noise> run(
      AllowedFeatures allowed,
      Candidates real,
      int[] panel,
      double loss,
      Workers workers,
      Budget budget) {
    if (real.evidence(panel).stream().anyMatch(feature -> unmistakable(real, feature))) {
      return Optional.empty();
    }
    PanelRequest request = real.request();
    RandomGenerator random = new SplittableRandom(request.seed());
    long end = budget.spent() + EFFORT;
    List<Double> losses = new ArrayList<>();
    while (!settled(loss, losses)
        && losses.size() < (budget.spent() < end ? SHUFFLES : FEWEST_SHUFFLES)
        && !budget.exhausted()) {
      Candidates shuffled = Candidates.of(allowed, real.samples().shuffled(random), workers);
      budget.spend(10 * shuffled.features().stream().mapToLong(Evidence::values).sum());
      Loss ofShuffled = shuffled.loss(request.size(), workers, budget);
      int[] found =
          request.score().isEmpty()
              ? new Demands(shuffled)
                  .nearest(request.size())
                  .map(
                      constraints ->
                          new LocalSearch(ofShuffled, constraints, new Shortlist(), progress -> {})
                              .find())
                  .orElse(new int[0])
              : shuffled.numbers(request.score());
      if (!budget.exhausted()) {
        losses.add(ofShuffled.of(found) - LocalSearch.TOLERANCE);
      }
    }
    return losses.stream()
        .min(Double::compare)
        .map(least -> new Noise(losses.size(), least, least <= loss));
  }

  /**
   * Whether a shuffle has done as well, or all lie many deviations away: the more, the fewer they
   * are.
   */
  private static boolean settled(double loss, List<Double> shuffled) {
    int count = shuffled.size();
    double mean = shuffled.stream().mapToDouble(each -> each).sum() / count;
    double deviation =
        Math.sqrt(
            shuffled.stream().mapToDouble(each -> (each - mean) * (each - mean)).sum()
                / (count - 1));
    return shuffled.stream().anyMatch(each -> each <= loss)
        || (count >= FEWEST_SHUFFLES && mean - loss > (3 + 20.0 / count) * deviation);
  }

  /**
   * Under shuffling, n × the share of a column's variance that lies between classes is about
   * chi-squared. Chernoff's bound on its tail is multiplied by the number of features. Here n is
   * the effective size of the weighted samples, so a tiny class counts for little.
   */
  private static boolean unmistakable(Candidates real, Evidence feature) {
    SampleSet samples = real.samples();
    double effective =
        1
            / IntStream.range(0, samples.size())
                .mapToDouble(i -> samples.weight(i) * samples.weight(i))
                .sum();
    double freedom = samples.classCount() - 1;
    for (Column column : feature.columns()) {
      double ratio =
          (effective - samples.batchCount())
              * column.between()
              / (column.between() + column.within())
              / freedom;
      if (ratio > 1
          && freedom / 2 * (Math.log(ratio) + 1 - ratio)
              < Math.log(UNMISTAKABLE / real.features().size())) {
        return true;
      }
    }
    return false;
  }
}
