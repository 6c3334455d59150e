package org.discern.api.backend;

import java.util.BitSet;

/**
 * The constraint that the sum of some columns, less the sum of others, is at least a demand.
 * Immutable, and two bits a column.
 */
public final class Row {
  private final BitSet plus;
  private final BitSet minus;
  private final int demand;

  private Row(BitSet plus, BitSet minus, int demand) {
    this.plus = plus;
    this.minus = minus;
    this.demand = demand;
  }

  /** A row with coefficient 1 on the first columns and -1 on the second, which must not overlap. */
  public static Row of(BitSet plus, BitSet minus, int demand) {
    if (plus.intersects(minus)) {
      throw new IllegalArgumentException("a column cannot have both signs in one row");
    }
    return new Row(copy(plus), copy(minus), demand);
  }

  public static Row atLeast(BitSet columns, int demand) {
    return of(columns, new BitSet(0), demand);
  }

  /** The row that bounds a sum from above, with both sides negated. */
  public static Row atMost(BitSet columns, int limit) {
    return of(new BitSet(0), columns, -limit);
  }

  public Row withDemand(int demand) {
    return new Row(plus, minus, demand);
  }

  public int demand() {
    return demand;
  }

  /** A copy of the columns with coefficient 1. */
  public BitSet plus() {
    return copy(plus);
  }

  /** A copy of the columns with coefficient -1. */
  public BitSet minus() {
    return copy(minus);
  }

  public int coefficient(int column) {
    return plus.get(column) ? 1 : minus.get(column) ? -1 : 0;
  }

  /** One more than the last column that occurs. */
  public int length() {
    return Math.max(plus.length(), minus.length());
  }

  /** The left-hand side at a point. */
  public double activity(double[] values) {
    return plus.stream().mapToDouble(j -> values[j]).sum()
        - minus.stream().mapToDouble(j -> values[j]).sum();
  }

  /** The left-hand side at an integer point. */
  public long activity(int[] values) {
    return plus.stream().mapToLong(j -> values[j]).sum()
        - minus.stream().mapToLong(j -> values[j]).sum();
  }

  @Override
  public String toString() {
    return plus + (minus.isEmpty() ? "" : " - " + minus) + " >= " + demand;
  }

  // BitSet.clone may trim the original, which is not safe among threads.
  private static BitSet copy(BitSet bits) {
    return bits.get(0, bits.length());
  }
}
