package org.discern.evaluation.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.discern.api.table.Feature;

/**
 * How unlike a class each sample is: how much less likely its values are in the class's histograms
 * than those of the class's own samples. About 0 is usual.
 */
public final class Surprise {
  /** Each class gets so many more samples, spread as those of all classes are. */
  private static final double PRIOR = 2;

  /** A value counts as at most so many deviations beyond the training range. */
  private static final double FARTHEST = 4;

  private Surprise() {}

  /**
   * That of each sample, or 0 for one with no class.
   *
   * @param features the reference's, on its scale
   * @param classes the number of each sample's class, or -1
   */
  public static double[] of(TrainingReference reference, List<Feature> features, int[] classes) {
    double[] sums = new double[classes.length];
    int[] known = new int[classes.length];
    for (int f = 0; f < features.size(); f++) {
      Marginal marginal = reference.features().get(f);
      double[][] surprises = byBin(marginal, reference.sizes());
      int[] binOfCode =
          features.get(f).categories().stream().mapToInt(marginal.categories()::indexOf).toArray();
      double[] values = features.get(f).values();
      for (int i = 0; i < values.length; i++) {
        int bin =
            Double.isNaN(values[i])
                ? -1
                : marginal.nominal() ? binOfCode[(int) values[i]] : marginal.bin(values[i]);
        if (bin >= 0 && classes[i] >= 0) {
          double beyond =
              marginal.spread().isPresent()
                  ? Math.min(FARTHEST, marginal.spread().get().beyond(values[i]))
                  : 0;
          sums[i] += surprises[classes[i]][bin] + beyond * (2 + beyond / 2);
          known[i]++;
        }
      }
    }
    Arrays.setAll(sums, i -> sums[i] / Math.sqrt(Math.max(1, known[i])));
    return sums;
  }

  /** Minus the logarithm of each bin's share, less its mean in the class. */
  private static double[][] byBin(Marginal feature, List<Integer> sizes) {
    double[][] shares = feature.shares();
    double[] even = new double[shares.length];
    Arrays.fill(even, 1.0 / even.length);
    double[] overall = feature.shares(even);
    for (int c = 0; c < shares.length; c++) {
      double[] own = shares[c];
      int size = sizes.get(c);
      Arrays.setAll(
          own, bin -> Math.max(1e-9, (size * own[bin] + PRIOR * overall[bin]) / (size + PRIOR)));
      double entropy = -DoubleStream.of(own).map(share -> share * Math.log(share)).sum();
      Arrays.setAll(own, bin -> -Math.log(own[bin]) - entropy);
    }
    return shares;
  }
}
