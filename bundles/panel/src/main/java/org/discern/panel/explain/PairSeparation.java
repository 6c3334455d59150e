package org.discern.panel.explain;

import java.util.List;
import java.util.stream.IntStream;
import org.discern.panel.data.SampleSet;
import org.discern.panel.result.PanelChecks.Separation;

/**
 * The α and β that a panel reaches, by counting on pairs. A missing value neither differs nor
 * agrees.
 */
public final class PairSeparation {
  /** Pairs grow with the square, so only so many samples are paired. Each class has its share. */
  private static final int MOST_SAMPLES = 3000;

  private final SampleSet samples;
  private final int[] taken;

  /** For each sample that is paired, a bit for each feature that is not missing. */
  private final long[][] known;

  /** The same with a bit for each level of each feature. */
  private final long[][] levels;

  private int alpha;
  private int beta;
  private long pairs;
  private long separated;

  private PairSeparation(SampleSet samples, List<Levels> features) {
    this.samples = samples;
    int paired = Math.min(samples.size(), MOST_SAMPLES);
    taken =
        IntStream.range(0, paired).map(i -> (int) ((long) i * samples.size() / paired)).toArray();
    known = new long[paired][features.size() / Long.SIZE + 1];
    levels =
        new long[paired]
            [features.stream().mapToInt(feature -> feature.count).sum() / Long.SIZE + 1];
    for (int f = 0, first = 0; f < features.size(); first += features.get(f++).count) {
      mark(features.get(f), f, first);
    }
    alpha = features.size();
    beta = features.size();
  }

  public static Separation of(SampleSet samples, List<Levels> features) {
    return new PairSeparation(samples, features).count();
  }

  private void mark(Levels feature, int number, int firstLevel) {
    for (int i = 0; i < taken.length; i++) {
      int level = feature.of(taken[i]);
      if (level != Levels.MISSING) {
        known[i][number / Long.SIZE] |= 1L << number;
        levels[i][(firstLevel + level) / Long.SIZE] |= 1L << (firstLevel + level);
      }
    }
  }

  /** The samples are sorted by batch and class, so those that come before one are two runs. */
  private Separation count() {
    for (int i = 0, batchStart = 0, classStart = 0; i < taken.length; i++) {
      batchStart = samples.batchOf(taken[i]) == samples.batchOf(taken[batchStart]) ? batchStart : i;
      classStart = samples.cell(taken[i]) == samples.cell(taken[classStart]) ? classStart : i;
      countBetween(i, batchStart, classStart);
      countWithin(i, classStart);
    }
    return new Separation(
        alpha,
        beta,
        pairs == 0 ? 1 : (double) separated / pairs,
        taken.length,
        taken.length == samples.size());
  }

  private void countBetween(int i, int from, int to) {
    for (int j = from; j < to; j++) {
      int differ = shared(known[i], known[j]) - shared(levels[i], levels[j]);
      alpha = Math.min(alpha, differ);
      separated += Math.min(1, differ);
    }
    pairs += to - from;
  }

  private void countWithin(int i, int from) {
    for (int j = from; j < i && beta > 0; j++) {
      beta = Math.min(beta, shared(levels[i], levels[j]));
    }
  }

  private static int shared(long[] one, long[] other) {
    int count = 0;
    for (int word = 0; word < one.length; word++) {
      count += Long.bitCount(one[word] & other[word]);
    }
    return count;
  }
}
