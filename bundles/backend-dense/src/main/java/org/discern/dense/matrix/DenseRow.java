package org.discern.dense.matrix;

/**
 * A row over some {@link ActiveColumns}: a row of the pool, or a cut that holds in one subtree.
 * Nobody changes its coefficients.
 *
 * @param index its number in the pool, or negative for a cut, as in {@link ProofLog}
 * @param greatestSurplus a surplus that it never exceeds, so that its slack has two finite bounds
 *     like any column
 */
@SuppressWarnings("ArrayRecordComponent")
public record DenseRow(int index, double[] coefficients, double demand, double greatestSurplus) {

  public boolean isCut() {
    return index < 0;
  }

  /** Its left-hand side at a point. */
  public double activity(double[] point) {
    return Vectors.dot(coefficients, point, coefficients.length);
  }
}
