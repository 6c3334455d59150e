package org.discern.panel.explain;

import java.util.List;
import java.util.stream.IntStream;
import org.discern.internal.panel.PanelChecks.Separation;
import org.discern.panel.data.SampleSet;

/**
 * The α and β that a panel reaches, by counting on pairs. A missing value neither differs nor
 * agrees.
 */
public final class PairSeparation {
  /** Pairs grow with the square, so only so many samples are paired. Each class has its share. */
  private static final int MOST_SAMPLES = 3000;

  private PairSeparation() {}

  public static Separation of(SampleSet samples, List<Levels> features) {
    int paired = Math.min(samples.size(), MOST_SAMPLES);
    int[] taken =
        IntStream.range(0, paired).map(i -> (int) ((long) i * samples.size() / paired)).toArray();
    long[][] known = new long[paired][features.size() / Long.SIZE + 1];
    long[][] levels =
        new long[paired]
            [features.stream().mapToInt(feature -> feature.count).sum() / Long.SIZE + 1];
    int first = 0;
    for (int f = 0; f < features.size(); f++) {
      for (int i = 0; i < paired; i++) {
        int level = features.get(f).of(taken[i]);
        if (level != Levels.MISSING) {
          known[i][f / Long.SIZE] |= 1L << f;
          levels[i][(first + level) / Long.SIZE] |= 1L << (first + level);
        }
      }
      first += features.get(f).count;
    }
    int alpha = features.size();
    int beta = features.size();
    long pairs = 0;
    long separated = 0;
    for (int i = 0; i < paired; i++) {
      for (int j = 0; j < i; j++) {
        if (samples.batchOf(taken[i]) == samples.batchOf(taken[j])) {
          int agree = shared(levels[i], levels[j]);
          if (samples.classOf(taken[i]) == samples.classOf(taken[j])) {
            beta = Math.min(beta, agree);
          } else {
            int differ = shared(known[i], known[j]) - agree;
            alpha = Math.min(alpha, differ);
            pairs++;
            separated += Math.min(1, differ);
          }
        }
      }
    }
    return new Separation(
        alpha, beta, pairs == 0 ? 1 : (double) separated / pairs, paired, paired == samples.size());
  }

  private static int shared(long[] one, long[] other) {
    int count = 0;
    for (int word = 0; word < one.length; word++) {
      count += Long.bitCount(one[word] & other[word]);
    }
    return count;
  }
}
