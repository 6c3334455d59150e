package org.discern.panel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.Budget;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Indices;
import org.discern.panel.data.SampleSet;

/**
 * The loss of panels of one size, whose features are numbers in a list. Each call counts its work
 * in the budget, and is finished whatever is left of that. For one thread.
 */
public final class Loss {
  /** λ grows with the samples up to this many. Nothing was measured beyond. */
  private static final int MOST_SAMPLES = 10_000;

  /** What an exponential or a logarithm costs, in operations. */
  private static final int EXP = 8;

  /** Ceilings are computed only if exact gains would cost so many times as much. */
  private static final int WORTH_SCREENING = 2;

  private final SampleSet samples;
  private final List<Evidence> features;
  private final double lambda;
  private final Workers workers;
  private final Budget budget;

  public Loss(
      SampleSet samples, List<Evidence> features, int size, Workers workers, Budget budget) {
    this.samples = samples;
    this.features = features;
    this.lambda =
        0.64 * Math.pow(Math.min(samples.size(), MOST_SAMPLES), 0.15) / Math.pow(size, 0.7);
    this.workers = workers;
    this.budget = budget;
  }

  public Budget budget() {
    return budget;
  }

  public int features() {
    return features.size();
  }

  /** The scores of a panel. */
  public Scores scores(int... panel) {
    Map<Integer, Double> amounts = new LinkedHashMap<>();
    for (int feature : panel) {
      amounts.put(feature, 1.0);
    }
    return scores(amounts);
  }

  /** The scores of so much of each feature. */
  public Scores scores(Map<Integer, Double> amounts) {
    List<Scores.Term> terms = new ArrayList<>();
    amounts.forEach((feature, amount) -> terms.addAll(terms(feature, amount)));
    return Scores.of(samples, workers, terms);
  }

  private List<Scores.Term> terms(int feature, double amount) {
    budget.spend(features.get(feature).values() * samples.classCount());
    return features.get(feature).terms(lambda * amount);
  }

  public Softmax at(Scores scores) {
    budget.spend(2L * EXP * samples.size() * samples.classCount());
    return new Softmax(scores);
  }

  public double of(int... panel) {
    return at(scores(panel)).loss();
  }

  /** Those scores with a feature added, or with -1 taken out. */
  public Softmax moved(Softmax at, int feature, int amount) {
    return at(at.scores().plus(terms(feature, amount)));
  }

  /** Sets the gain of each candidate, at its number: the fall in loss per unit of it. */
  public void gains(Softmax at, int[] candidates, double[] gains) {
    long operations =
        (values(candidates) + (long) EXP * candidates.length) * samples.classCount() / 2;
    budget.spend(operations);
    double[] found = at.residuals().gains(evidence(candidates), operations);
    for (int j = 0; j < found.length; j++) {
      gains[candidates[j]] = lambda * found[j];
    }
  }

  private List<Evidence> evidence(int[] candidates) {
    Evidence[] evidence = new Evidence[candidates.length];
    Arrays.setAll(evidence, j -> features.get(candidates[j]));
    return Arrays.asList(evidence);
  }

  /**
   * As {@link #gains}, but only so many of the greatest are sure to be exact. Any other may be set
   * to an upper bound, which is then below all of those.
   *
   * @return the candidates whose gains are exact
   */
  public int[] greatestGains(Softmax at, int[] candidates, int count, double[] gains) {
    long cost = ((long) samples.size() + candidates.length) * samples.classCount();
    if (candidates.length <= 2 * count || values(candidates) < WORTH_SCREENING * cost) {
      gains(at, candidates, gains);
      return candidates;
    }
    budget.spend(cost * samples.classCount() / 2);
    GainCeiling ceiling = at.ceiling();
    workers.forEach(
        candidates.length,
        (long) candidates.length * samples.classCount() * samples.classCount(),
        j -> gains[candidates[j]] = lambda * ceiling.of(features.get(candidates[j])));
    int[] likeliest =
        Indices.with(new int[0], Indices.top(candidates, 2 * count, feature -> gains[feature]));
    gains(at, likeliest, gains);
    double least = gains[Indices.top(likeliest, count, feature -> gains[feature])[count - 1]];
    int[] possible = Indices.without(Indices.atLeast(candidates, gains, least), likeliest);
    gains(at, possible, gains);
    return Indices.with(likeliest, possible);
  }

  private long values(int[] candidates) {
    long values = 0;
    for (int feature : candidates) {
      values += features.get(feature).values();
    }
    return values;
  }

  /** The loss with each candidate added alone, in their order. */
  public double[] withEach(Softmax at, int[] candidates) {
    long operations =
        (EXP * values(candidates) + (long) candidates.length * samples.size())
                * samples.classCount()
            + (long) EXP * candidates.length * samples.size();
    budget.spend(operations);
    return at.lossesWith(evidence(candidates), lambda, operations);
  }
}
