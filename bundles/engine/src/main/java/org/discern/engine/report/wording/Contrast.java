package org.discern.engine.report.wording;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.table.Samples;

/**
 * How a feature's levels differ between the classes.
 *
 * @param highIn for a numeric feature, the classes with the greatest mean level; for a nominal one,
 *     the class that one category marks best. Empty if the classes do not differ.
 * @param level what the shares count: the samples at this level or above, or in this category
 * @param inside the share in those classes
 * @param outside the share in all others
 */
public record Contrast(List<String> highIn, int level, Share inside, Share outside) {
  private static final Contrast NONE = new Contrast(List.of(), 0, new Share(0, 0), new Share(0, 0));

  /** So many of the samples whose value is known. */
  public record Share(int count, int known) {
    public double fraction() {
      return known == 0 ? 0 : (double) count / known;
    }

    @Override
    public String toString() {
      return count + "/" + known;
    }
  }

  public static Contrast of(DiscreteFeature feature, Samples samples) {
    if (!feature.candidate().nominal()) {
      return sharpest(feature, samples, highestMean(feature, samples));
    }
    Contrast best = NONE;
    for (int index = 0; index < samples.classNames().size(); index++) {
      BitSet one = new BitSet();
      one.set(index);
      best = stronger(best, sharpest(feature, samples, one));
    }
    return best;
  }

  /** From 0 for no difference to 1 for a feature that alone sets its classes apart. */
  public double strength() {
    return inside.fraction() - outside.fraction();
  }

  private static BitSet highestMean(DiscreteFeature feature, Samples samples) {
    int classes = samples.classNames().size();
    long[] sum = new long[classes];
    int[] known = new int[classes];
    for (int sample = 0; sample < samples.size(); sample++) {
      if (feature.level(sample) != DiscreteFeature.MISSING) {
        sum[samples.classOf(sample)] += feature.level(sample);
        known[samples.classOf(sample)]++;
      }
    }
    BitSet highest = new BitSet();
    for (int index = 0; index < classes; index++) {
      int leader = highest.nextSetBit(0);
      long lead = leader < 0 ? 1 : sum[index] * known[leader] - sum[leader] * known[index];
      if (known[index] > 0 && lead >= 0) {
        if (lead > 0) {
          highest.clear();
        }
        highest.set(index);
      }
    }
    return highest;
  }

  /** The cut or category that best sets the given classes apart from the others. */
  private static Contrast sharpest(DiscreteFeature feature, Samples samples, BitSet classes) {
    int levels = feature.candidate().levels();
    int[] inside = new int[levels];
    int[] outside = new int[levels];
    int knownInside = 0;
    int knownOutside = 0;
    for (int sample = 0; sample < samples.size(); sample++) {
      int level = feature.level(sample);
      if (level == DiscreteFeature.MISSING) {
        continue;
      }
      if (classes.get(samples.classOf(sample))) {
        inside[level]++;
        knownInside++;
      } else {
        outside[level]++;
        knownOutside++;
      }
    }
    if (knownOutside == 0) {
      return NONE;
    }
    List<String> names = new ArrayList<>();
    for (int index = classes.nextSetBit(0); index >= 0; index = classes.nextSetBit(index + 1)) {
      names.add(samples.classNames().get(index));
    }
    Contrast best = NONE;
    for (int level = levels - 1; level >= 0; level--) {
      Share in = new Share(inside[level], knownInside);
      Share out = new Share(outside[level], knownOutside);
      best = stronger(best, new Contrast(names, level, in, out));
      if (level > 0 && !feature.candidate().nominal()) {
        inside[level - 1] += inside[level];
        outside[level - 1] += outside[level];
      }
    }
    return best;
  }

  private static Contrast stronger(Contrast first, Contrast second) {
    return second.strength() > first.strength() ? second : first;
  }
}
