package org.discern.dense.simplex;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.discern.api.backend.LinearProgram;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.DenseRow;
import org.discern.dense.matrix.RowPool;
import org.discern.dense.matrix.WorkCounter;

/**
 * One basis of the rows that have been taken from the pool. Throughout this bundle j numbers its
 * {@link StructuralVariables}, i its {@link BasicVariables} and t its {@link TightRows}.
 *
 * <p>Each row has a slack, its surplus over the demand. A row is <em>tight</em> if its slack is not
 * basic; there are as many tight rows as basic columns. Only the tight slacks' part of the tableau
 * is stored. A column's part follows from that and its coefficients, so a copy costs rows × tight,
 * whatever the number of columns.
 *
 * <p>Invariant: every variable that is not basic is at the bound that its reduced cost favours.
 */
public final class Tableau {
  private final StructuralVariables structural = new StructuralVariables();
  private final BasicVariables basic = new BasicVariables();
  private final TightRows tight = new TightRows(basic);
  private ActiveColumns columns;
  private double objective;
  private double logDeterminant;
  private int pivotsSinceRefactorization;

  /** The tableau with no rows, each column at its cheaper bound. */
  public Tableau(LinearProgram program, ActiveColumns columns) {
    this.columns = columns;
    structural.allocate(columns.count());
    for (int j = 0; j < columns.count(); j++) {
      double cost = columns.perturbedCost(j);
      structural.setBounds(j, program.lower(j), program.upper(j));
      structural.leaveBasis(j, cost < 0, cost);
      objective += cost * structural.value(j);
    }
  }

  public Tableau(Tableau other) {
    columns = other.columns;
    copyFrom(other);
  }

  public ActiveColumns columns() {
    return columns;
  }

  public StructuralVariables structural() {
    return structural;
  }

  public BasicVariables basic() {
    return basic;
  }

  public TightRows tight() {
    return tight;
  }

  /** Where the work on this tableau is counted. */
  public WorkCounter work() {
    return columns.pool().work();
  }

  /** The perturbed cost of the basic solution, which is a lower bound. */
  public double objective() {
    return objective;
  }

  /** Of the basis: the sum over the pivots that led to it. It only guides the search. */
  public double logDeterminant() {
    return logDeterminant;
  }

  /** The value of every column, the basic ones too. The array is for reading only. */
  public double[] point() {
    double[] point = structural.values();
    for (int i = 0; i < basic.count(); i++) {
      if (basic.isColumn(i)) {
        point[basic.column(i)] = basic.value(i);
      }
    }
    return point;
  }

  /** Narrows the bounds of a basic column. */
  public void restrict(int i, double lower, double upper) {
    basic.setBounds(i, lower, upper);
    structural.setBounds(basic.column(i), lower, upper);
  }

  /** Gives back the rows with more surplus than this, unless their slack's bounds were narrowed. */
  public void dropRows(double surplus) {
    for (int i = basic.count() - 1; i >= 0; i--) {
      if (basic.isSlack(i)
          && basic.value(i) > surplus
          && basic.lower(i) == 0
          && basic.upper(i) == basic.row(i).greatestSurplus()) {
        basic.remove(i);
        for (int t = 0; t < tight.count(); t++) {
          tight.inverseColumn(t)[i] = tight.inverse(t, basic.count());
        }
      }
    }
  }

  /** Folds away the fixed columns that are not basic. */
  public void compact() {
    int[] position = new int[columns.count()];
    Arrays.fill(position, -1);
    for (int i = 0; i < basic.count(); i++) {
      if (basic.isColumn(i)) {
        position[basic.column(i)] = i;
      }
    }
    int[] kept =
        IntStream.range(0, columns.count())
            .filter(j -> structural.side(j) != 0 || position[j] >= 0)
            .toArray();
    columns = new ActiveColumns(columns, kept, structural.values());
    structural.retain(kept);
    for (int j = 0; j < kept.length; j++) {
      if (position[kept[j]] >= 0) {
        basic.setColumn(position[kept[j]], j);
      }
    }
    for (int t = 0; t < tight.count(); t++) {
      tight.setRow(t, columns.inherit(tight.row(t)));
    }
    for (int i = 0; i < basic.count(); i++) {
      if (basic.isSlack(i)) {
        basic.setSlack(i, columns.inherit(basic.row(i)));
      }
    }
  }

  /** Becomes a copy, in its own arrays where they are long enough. */
  public void copyFrom(Tableau other) {
    columns = other.columns;
    objective = other.objective;
    pivotsSinceRefactorization = other.pivotsSinceRefactorization;
    logDeterminant = other.logDeterminant;
    reserveRows(other.basic.count());
    structural.copyFrom(other.structural, columns.count());
    basic.copyFrom(other.basic);
    tight.copyFrom(other.tight);
  }

  /** Goes over to another thread's copy of the pool, as {@link ActiveColumns#over} does. */
  public void moveTo(RowPool copy, Map<ActiveColumns, ActiveColumns> moved) {
    columns = columns.over(copy, moved);
  }

  /**
   * The numbers that it keeps in memory, with a share of the rows that it has in common with
   * others.
   */
  public long footprint() {
    return allocated() + (long) columns.count() * basic.count() / 3;
  }

  /** The numbers in its own arrays. */
  public long allocated() {
    return 5L * structural.capacity() + (long) basic.capacity() * (tight.capacity() + 5);
  }

  /** The numbers that a copy moves. */
  public long size() {
    return 5L * columns.count() + (long) basic.count() * (tight.count() + 5);
  }

  boolean hasRow(int index) {
    for (int i = 0; i < basic.count(); i++) {
      if ((basic.isSlack(i) && basic.row(i).index() == index)
          || (i < tight.count() && tight.row(i).index() == index)) {
        return true;
      }
    }
    return false;
  }

  /** Takes in a row with its slack basic. Costs tight² / 2 + columns. */
  void addRow(DenseRow row, int[] scratch) {
    int rows = basic.count();
    reserveRows(rows + 1);
    double[] coefficients = row.coefficients();
    int terms = 0;
    for (int i = 0; i < rows; i++) {
      if (basic.isColumn(i) && coefficients[basic.column(i)] != 0) {
        scratch[terms++] = i;
      }
    }
    double[] factors = new double[terms];
    Arrays.setAll(factors, term -> coefficients[basic.column(scratch[term])]);
    double weight = 1;
    for (int t = 0; t < tight.count(); t++) {
      double[] rates = tight.inverseColumn(t);
      double rate = 0;
      for (int term = 0; term < terms; term++) {
        rate += factors[term] * rates[scratch[term]];
      }
      rates[rows] = rate;
      weight += rate * rate;
    }
    basic.add(row, row.activity(point()) - row.demand(), weight);
  }

  /** Rounding errors grow with this. */
  int pivotsSinceRefactorization() {
    return pivotsSinceRefactorization;
  }

  void notePivot(double gain, double element) {
    objective += gain;
    logDeterminant += StrictMath.log(Math.abs(element));
    pivotsSinceRefactorization++;
  }

  void noteRefactorization(double newObjective) {
    objective = newObjective;
    pivotsSinceRefactorization = 0;
  }

  private void reserveRows(int count) {
    if (count > basic.capacity()) {
      basic.grow(count + count / 4 + 8);
      tight.growInverseColumns();
    }
  }
}
