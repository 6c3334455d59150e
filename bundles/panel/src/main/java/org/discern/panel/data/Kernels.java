package org.discern.panel.data;

/**
 * The loops in which a search spends its time. The JIT vectorises a loop only if its body is short
 * and all its arrays have the same index, so each does one small thing.
 */
public final class Kernels {
  /** The exponential of anything lower is taken as that of this, about 1e-304. */
  private static final double LOWEST = -700;

  private static final double LARGE = 1e100;

  private Kernels() {}

  /**
   * Replaces the first values, none above 200, by their exponentials: a Taylor series at x / 4096,
   * squared twelve times. For x from -100 to 100 the relative error is below 1e-11.
   */
  public static void exp(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Math.max(values[i], LOWEST) * (1.0 / 4096);
    }
    for (int i = 0; i < count; i++) {
      double x = values[i];
      double tail = 1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040)));
      values[i] = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * tail)));
    }
    for (int i = 0; i < count; i++) {
      values[i] = sixteenthPower(sixteenthPower(sixteenthPower(values[i])));
    }
  }

  private static double sixteenthPower(double x) {
    double second = x * x;
    double fourth = second * second;
    double eighth = fourth * fourth;
    return eighth * eighth;
  }

  /** Takes logarithms of running products, which saves most. Each value lies within 1e±100. */
  public static double sumOfLogs(double[] values) {
    double sum = 0;
    double product = 1;
    for (double value : values) {
      product *= value;
      if (product > LARGE || product < 1 / LARGE) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return sum + Math.log(product);
  }

  public static void addMultiple(double[] sums, double[] values, double factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  /**
   * Adds so many of the rows, each times its factor, in their order. Four at a time spare most
   * loads and stores.
   */
  public static void addMultiples(double[] sums, double[][] rows, double[] factors, int count) {
    int k = 0;
    for (; k + 3 < count; k += 4) {
      addFour(sums, rows, factors, k);
    }
    for (; k < count; k++) {
      addMultiple(sums, rows[k], factors[k]);
    }
  }

  private static void addFour(double[] sums, double[][] rows, double[] factors, int k) {
    double[] row0 = rows[k];
    double[] row1 = rows[k + 1];
    double[] row2 = rows[k + 2];
    double[] row3 = rows[k + 3];
    double factor0 = factors[k];
    double factor1 = factors[k + 1];
    double factor2 = factors[k + 2];
    double factor3 = factors[k + 3];
    for (int i = 0; i < sums.length; i++) {
      sums[i] =
          sums[i] + factor0 * row0[i] + factor1 * row1[i] + factor2 * row2[i] + factor3 * row3[i];
    }
  }

  public static void add(double[] sums, double constant) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += constant;
    }
  }

  public static void raise(double[] tops, double[] values) {
    for (int i = 0; i < tops.length; i++) {
      tops[i] = Math.max(tops[i], values[i]);
    }
  }

  public static void multiply(double[] products, double[] factors) {
    for (int i = 0; i < products.length; i++) {
      products[i] *= factors[i];
    }
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Over the first array's length, in four sums so that an addition need not wait for the last. */
  public static double dot(double[] first, double[] second) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = 0;
    for (; i + 3 < first.length; i += 4) {
      sum0 += first[i] * second[i];
      sum1 += first[i + 1] * second[i + 1];
      sum2 += first[i + 2] * second[i + 2];
      sum3 += first[i + 3] * second[i + 3];
    }
    for (; i < first.length; i++) {
      sum0 += first[i] * second[i];
    }
    return sum0 + sum1 + sum2 + sum3;
  }

  public static void addSquares(double[] sums, double[] values, double factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i] * values[i];
    }
  }

  /** Turns two rows by the angle that has this cosine and sine. */
  public static void rotate(double[] first, double[] second, double cosine, double sine) {
    for (int i = 0; i < first.length; i++) {
      double turned = cosine * first[i] + sine * second[i];
      second[i] = cosine * second[i] - sine * first[i];
      first[i] = turned;
    }
  }

  public static void scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }
}
