package org.discern.dense.matrix;

/**
 * The hot loops. Each runs over whole arrays with one index and no reduction, which is the shape
 * that the JIT vectorises.
 */
public final class Vectors {
  private Vectors() {}

  /** Adds a multiple of one vector to another. */
  public static void add(double[] sum, double factor, double[] vector, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /**
   * Adds {@code sign × factors[t] × vectors[t]} for each t, and returns how many factors were not
   * zero.
   */
  public static int addAll(
      double[] sum, double sign, double[] factors, double[][] vectors, int count, int length) {
    int used = 0;
    int a = 0;
    int b = 0;
    int c = 0;
    for (int t = 0; t < count; t++) {
      if (factors[t] != 0) {
        switch (used++ & 3) {
          case 0 -> a = t;
          case 1 -> b = t;
          case 2 -> c = t;
          default ->
              addFour(
                  sum,
                  sign * factors[a],
                  vectors[a],
                  sign * factors[b],
                  vectors[b],
                  sign * factors[c],
                  vectors[c],
                  sign * factors[t],
                  vectors[t],
                  length);
        }
      }
    }
    for (int rest = 0; rest < (used & 3); rest++) {
      int t = rest == 0 ? a : rest == 1 ? b : c;
      add(sum, sign * factors[t], vectors[t], length);
    }
    return used;
  }

  /** Four at a time read and write the sum a quarter as often. */
  private static void addFour(
      double[] sum,
      double a,
      double[] u,
      double b,
      double[] v,
      double c,
      double[] w,
      double d,
      double[] z,
      int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += (a * u[i] + b * v[i]) + (c * w[i] + d * z[i]);
    }
  }

  /** Adds a multiple of one vector to another, and the squares of the result to a third. */
  public static void addAndSquare(
      double[] sum, double factor, double[] vector, double[] squares, int length) {
    for (int i = 0; i < length; i++) {
      double entry = sum[i] + factor * vector[i];
      sum[i] = entry;
      squares[i] += entry * entry;
    }
  }

  public static double dot(double[] u, double[] v, int length) {
    double even = 0;
    double odd = 0;
    for (int i = 1; i < length; i += 2) {
      even += u[i - 1] * v[i - 1];
      odd += u[i] * v[i];
    }
    return even + odd + (length % 2 == 1 ? u[length - 1] * v[length - 1] : 0);
  }
}
