package org.discern.audit.panels;

import java.util.Arrays;

/** Sums over arrays of one length. */
final class Vectors {
  private Vectors() {}

  static void add(double[] sum, double factor, double[] added) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * added[i];
    }
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }

  static double[] centred(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(x -> x - mean).toArray();
  }

  static double deviation(double[] values) {
    double[] centred = centred(values);
    return Math.sqrt(dot(centred, centred) / values.length);
  }

  /** With a mean of 0 and a variance of 1, or all 0 if they are equal. */
  static double[] standardised(double[] values) {
    double deviation = deviation(values);
    boolean varies = Arrays.stream(values).anyMatch(x -> x != values[0]);
    return Arrays.stream(centred(values)).map(x -> varies ? x / deviation : 0).toArray();
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
