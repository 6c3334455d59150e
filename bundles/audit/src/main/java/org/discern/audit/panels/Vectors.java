package org.discern.audit.panels;

/** Sums over arrays of one length. */
final class Vectors {
  private Vectors() {}

  static void add(double[] sum, double factor, double[] added) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * added[i];
    }
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
