package org.discern.panel.explain;

import java.util.List;
import org.discern.internal.panel.PanelChecks.Separation;
import org.discern.panel.data.SampleSet;
import org.discern.panel.model.Evidence;

/**
 * The α and β that a panel reaches, by counting on pairs. A missing value neither differs nor
 * agrees.
 */
public final class PairSeparation {
  /** Pairs grow with the square, so only so many samples are paired. Their order is random. */
  private static final int MOST_SAMPLES = 3000;

  private PairSeparation() {}

  public static Separation of(SampleSet samples, List<Evidence> panel) {
    int paired = Math.min(samples.size(), MOST_SAMPLES);
    List<Levels> features = panel.stream().map(feature -> new Levels(samples, feature)).toList();
    long[][] known = new long[paired][panel.size() / Long.SIZE + 1];
    long[][] levels =
        new long[paired]
            [features.stream().mapToInt(feature -> feature.count).sum() / Long.SIZE + 1];
    int first = 0;
    for (int f = 0; f < features.size(); f++) {
      for (int i = 0; i < paired; i++) {
        int level = features.get(f).of[i];
        if (level != Levels.MISSING) {
          known[i][f / Long.SIZE] |= 1L << f;
          levels[i][(first + level) / Long.SIZE] |= 1L << (first + level);
        }
      }
      first += features.get(f).count;
    }
    int alpha = panel.size();
    int beta = panel.size();
    long pairs = 0;
    long separated = 0;
    for (int i = 0; i < paired; i++) {
      for (int j = 0; j < i; j++) {
        if (samples.batchOf(i) == samples.batchOf(j)) {
          int agree = shared(levels[i], levels[j]);
          if (samples.classOf(i) == samples.classOf(j)) {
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
