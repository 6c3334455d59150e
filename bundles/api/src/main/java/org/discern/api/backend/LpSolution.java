package org.discern.api.backend;

/** How solving a linear program ended. Immutable. */
public final class LpSolution {
  /** The ways to end. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    /** The budget ran out, or the solver gave up. Nothing is claimed. */
    STOPPED
  }

  private final Status status;
  private final double[] values;
  private final double[] duals;
  private final Basis basis;

  private LpSolution(Status status, double[] values, double[] duals, Basis basis) {
    this.status = status;
    this.values = values.clone();
    this.duals = duals.clone();
    this.basis = basis;
  }

  /**
   * An optimum.
   *
   * @param values the value of each column
   * @param duals for each row, the rise in cost for a unit more of its demand; never negative
   * @param basis the optimal basis, or {@link Basis#NONE}
   */
  public static LpSolution optimal(double[] values, double[] duals, Basis basis) {
    return new LpSolution(Status.OPTIMAL, values, duals, basis);
  }

  public static LpSolution infeasible() {
    return new LpSolution(Status.INFEASIBLE, new double[0], new double[0], Basis.NONE);
  }

  public static LpSolution stopped() {
    return new LpSolution(Status.STOPPED, new double[0], new double[0], Basis.NONE);
  }

  public Status status() {
    return status;
  }

  /** A copy of the columns' values; empty unless optimal. */
  public double[] values() {
    return values.clone();
  }

  /** A copy of the rows' duals; empty unless optimal. */
  public double[] duals() {
    return duals.clone();
  }

  public Basis basis() {
    return basis;
  }
}
