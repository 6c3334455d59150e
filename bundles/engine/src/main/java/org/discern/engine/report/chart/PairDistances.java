package org.discern.engine.report.chart;

import java.util.Arrays;
import java.util.List;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Samples;

/**
 * How far apart the pairs of samples lie in a set of features. A missing value counts against the
 * set, as in the problem: it neither separates two samples nor joins them.
 */
public final class PairDistances {
  private final long[] between;
  private final long[] within;

  /**
   * Counts every pair within a batch. Takes time in proportion to the pairs times k / 64.
   *
   * @param batches the batch of each sample
   */
  public PairDistances(DiscreteTable chosen, List<String> batches) {
    int k = chosen.features().size();
    Samples samples = chosen.samples();
    between = new long[k + 1];
    within = new long[k + 1];
    int levels =
        chosen.features().stream()
            .mapToInt(feature -> feature.candidate().levels())
            .max()
            .orElse(1);
    int planes = Integer.SIZE - Integer.numberOfLeadingZeros(levels - 1);
    long[][] bits = new long[samples.size()][];
    Arrays.setAll(bits, sample -> packed(chosen.features(), sample, planes));
    for (int first = 0; first < bits.length; first++) {
      for (int second = 0; second < first; second++) {
        if (batches.get(first).equals(batches.get(second))) {
          count(
              bits[first], bits[second], planes, samples.classOf(first) == samples.classOf(second));
        }
      }
    }
  }

  /** For each d from 0 to k, the pairs of different classes that d features separate. */
  public long[] between() {
    return between.clone();
  }

  /** For each d from 0 to k, the pairs of one class that all but d features join. */
  public long[] within() {
    return within.clone();
  }

  private void count(long[] first, long[] second, int planes, boolean oneClass) {
    int known = 0;
    int differing = 0;
    for (int word = 0; word < first.length; word += 1 + planes) {
      long both = first[word] & second[word];
      long unequal = 0;
      for (int plane = 1; plane <= planes; plane++) {
        unequal |= first[word + plane] ^ second[word + plane];
      }
      known += Long.bitCount(both);
      differing += Long.bitCount(both & unequal);
    }
    if (oneClass) {
      within[within.length - 1 - known + differing]++;
    } else {
      between[differing]++;
    }
  }

  /** For each 64 features, a word of which are known and then a word for each bit of the levels. */
  private static long[] packed(List<DiscreteFeature> features, int sample, int planes) {
    long[] words = new long[(features.size() + 63) / 64 * (1 + planes)];
    for (int feature = 0; feature < features.size(); feature++) {
      int level = features.get(feature).level(sample);
      long code = level == DiscreteFeature.MISSING ? 0 : 2L * level + 1;
      for (int plane = 0; plane <= planes; plane++) {
        words[feature / 64 * (1 + planes) + plane] |= ((code >> plane) & 1) << (feature % 64);
      }
    }
    return words;
  }
}
