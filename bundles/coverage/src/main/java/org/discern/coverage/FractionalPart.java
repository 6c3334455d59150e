package org.discern.coverage;

/**
 * The fractional features of a point. A pair's share of them is one table look-up for each eight.
 */
final class FractionalPart {
  private final SampleBits bits;
  private final double[] sums;

  FractionalPart(FeatureBits table, int[] features, double[] point) {
    bits = table.pack(features);
    sums = new double[bits.words() * 8 * 256];
    for (int group = 0; group * 8 < features.length; group++) {
      for (int pattern = 1; pattern < 256; pattern++) {
        int index = group * 8 + Integer.numberOfTrailingZeros(pattern);
        sums[group * 256 + pattern] =
            sums[group * 256 + (pattern & (pattern - 1))]
                + (index < features.length ? point[features[index]] : 0);
      }
    }
  }

  long pairCost() {
    return 6 * (bits.pairCost() - 1);
  }

  double covering(int a, int b, boolean sameClass) {
    double sum = 0;
    for (int word = 0; word < bits.words(); word++) {
      long covering = bits.covering(word, a, b, sameClass);
      for (int group = 0; group < 8; group++) {
        sum += sums[(word * 8 + group) * 256 + (int) ((covering >>> (8 * group)) & 255)];
      }
    }
    return sum;
  }
}
