package org.discern.panel.model;

import java.util.List;
import org.discern.api.Budget;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Workers;

/**
 * The loss of panels of one size, whose features are numbers in a list. Each call counts its work
 * in the budget, and is finished whatever is left of that. For one thread.
 */
public final class Loss {
  private static final double SCALE = 0.8;

  /** What an exponential or a logarithm costs, in operations. */
  private static final int EXP = 8;

  private final SampleSet samples;
  private final List<Evidence> features;
  private final double lambda;
  private final Workers workers;
  private final Budget budget;

  public Loss(
      SampleSet samples, List<Evidence> features, int size, Workers workers, Budget budget) {
    this.samples = samples;
    this.features = features;
    this.lambda = SCALE / Math.sqrt(size);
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
    Scores scores = new Scores(samples);
    for (int feature : panel) {
      add(scores, feature, 1);
    }
    return scores;
  }

  /** Adds so much of a feature; -1 takes it out. */
  public void add(Scores scores, int feature, double amount) {
    budget.spend(features.get(feature).values() * samples.classCount());
    scores.add(features.get(feature), lambda * amount);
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
    Scores scores = at.scores().copy();
    add(scores, feature, amount);
    return at(scores);
  }

  /** Sets the gain of each candidate, at its number: the fall in loss per unit of it. */
  public void gains(Softmax at, int[] candidates, double[] gains) {
    long operations = 0;
    for (int feature : candidates) {
      operations += (features.get(feature).values() + EXP) * samples.classCount() / 2;
    }
    budget.spend(operations);
    workers.forEach(
        candidates.length,
        operations,
        j -> gains[candidates[j]] = lambda * at.gain(features.get(candidates[j])));
  }

  /** The loss with each candidate added alone, in their order. */
  public double[] withEach(Softmax at, int[] candidates) {
    long operations = 0;
    for (int feature : candidates) {
      operations +=
          (EXP * features.get(feature).values() + samples.size()) * samples.classCount()
              + (long) EXP * samples.size();
    }
    budget.spend(operations);
    double[] losses = new double[candidates.length];
    workers.forEach(
        losses.length,
        operations,
        j -> losses[j] = at.lossWith(features.get(candidates[j]), lambda));
    return losses;
  }
}
