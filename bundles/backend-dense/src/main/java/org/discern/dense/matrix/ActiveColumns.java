package org.discern.dense.matrix;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.backend.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * The columns that are not yet fixed in a subtree, side by side, and the rows over just those.
 * Fixed columns are folded into the demands. A row is unpacked when it is needed, and kept while a
 * tableau holds it: unpacked, a pool takes 64 times the memory of its bits.
 */
public final class ActiveColumns {
  private static final class Unpacked extends WeakReference<DenseRow> {
    Unpacked(DenseRow row) {
      super(row);
    }
  }

  /**
   * Equal costs on 0/1 rows tie everywhere, and the dual simplex stalls unless they are perturbed.
   */
  private static final double PERTURBATION = 4e-7;

  private final RowPool pool;
  private final int count;

  private final int[] original;

  private final double[] fixed;

  private final double[] cost;
  private final double[] perturbation;
  private final double fixedCost;

  private final double perturbationMargin;

  private final @Nullable ActiveColumns parent;
  private final int[] inParent;
  private final int[] foldedInParent;
  private @Nullable Unpacked[] rows;

  public ActiveColumns(LinearProgram program, RowPool pool, long seed) {
    this.pool = pool;
    count = program.columns();
    original = IntStream.range(0, count).toArray();
    fixed = new double[count];
    Arrays.fill(fixed, Double.NaN);
    cost = new double[count];
    perturbation = new double[count];
    SplittableRandom random = new SplittableRandom(seed);
    double margin = 0;
    for (int j = 0; j < count; j++) {
      double reach =
          Math.max(
              1,
              Math.max(Math.abs((double) program.lower(j)), Math.abs((double) program.upper(j))));
      cost[j] = program.cost(j);
      perturbation[j] = PERTURBATION * (random.nextDouble() - 0.5) / reach;
      margin += Math.abs(perturbation[j]) * reach;
    }
    perturbationMargin = 3 * margin;
    fixedCost = 0;
    parent = null;
    inParent = original;
    foldedInParent = new int[0];
    rows = new Unpacked[pool.size()];
  }

  /** The given columns of a parent, with the others fixed at their values. */
  public ActiveColumns(ActiveColumns parent, int[] kept, double[] values) {
    this.parent = parent;
    pool = parent.pool;
    count = kept.length;
    inParent = kept;
    original = new int[count];
    Arrays.setAll(original, j -> parent.original[kept[j]]);
    cost = gather(parent.cost);
    perturbation = gather(parent.perturbation);
    perturbationMargin = parent.perturbationMargin;
    fixed = parent.fixed.clone();
    int[] folded = new int[parent.count - count];
    int foldedCount = 0;
    double foldedCost = parent.fixedCost;
    for (int j = 0, next = 0; j < parent.count; j++) {
      if (next < count && kept[next] == j) {
        next++;
      } else {
        fixed[parent.original[j]] = values[j];
        foldedCost += parent.cost[j] * values[j];
        if (values[j] != 0) {
          folded[foldedCount++] = j;
        }
      }
    }
    fixedCost = foldedCost;
    foldedInParent = Arrays.copyOf(folded, foldedCount);
    rows = new Unpacked[pool.size()];
    pool.work().add(10L * parent.count + fixed.length / 2 + rows.length / 4);
  }

  private ActiveColumns(ActiveColumns other, RowPool pool, @Nullable ActiveColumns parent) {
    this.pool = pool;
    this.parent = parent;
    count = other.count;
    original = other.original;
    fixed = other.fixed;
    cost = other.cost;
    perturbation = other.perturbation;
    fixedCost = other.fixedCost;
    perturbationMargin = other.perturbationMargin;
    inParent = other.inParent;
    foldedInParent = other.foldedInParent;
    rows = other.rows.clone();
  }

  public RowPool pool() {
    return pool;
  }

  public int count() {
    return count;
  }

  /** A column's number in the program. */
  public int original(int j) {
    return original[j];
  }

  /** By number in the program: the value of a column that was folded away, else NaN. */
  double fixedValue(int original) {
    return fixed[original];
  }

  /** The cost of the columns that were folded away. */
  public double fixedCost() {
    return fixedCost;
  }

  public void copyCosts(double[] into) {
    System.arraycopy(cost, 0, into, 0, count);
  }

  /** The cost of a point, without that of the columns that were folded away. */
  public double costOf(double[] point) {
    return Vectors.dot(cost, point, count);
  }

  public double perturbedCost(int j) {
    return cost[j] + perturbation[j];
  }

  /** The whole perturbed cost of a point. */
  public double perturbedCostOf(double[] point) {
    return fixedCost + costOf(point) + Vectors.dot(perturbation, point, count);
  }

  /** The most by which the perturbations move the cost of any point. */
  public double perturbationMargin() {
    return perturbationMargin;
  }

  /** The integer point of the whole program that is nearest to some values of these columns. */
  public int[] rounded(double[] point) {
    int[] whole = Arrays.stream(fixed).mapToInt(value -> (int) value).toArray();
    for (int j = 0; j < count; j++) {
      whole[original[j]] = (int) Math.rint(point[j]);
    }
    return whole;
  }

  /**
   * These columns over a copy of their pool.
   *
   * @param moved the columns that have been moved there so far, which it adds to
   */
  public ActiveColumns over(RowPool copy, Map<ActiveColumns, ActiveColumns> moved) {
    ActiveColumns same = moved.get(this);
    if (same == null) {
      same = new ActiveColumns(this, copy, parent == null ? null : parent.over(copy, moved));
      moved.put(this, same);
    }
    return same;
  }

  public DenseRow row(int index) {
    if (index >= rows.length) {
      rows = Arrays.copyOf(rows, pool.size());
    }
    Unpacked earlier = rows[index];
    DenseRow row = earlier == null ? null : earlier.get();
    if (row == null) {
      long before = pool.work().pending();
      row = parent == null ? pool.unpack(index) : narrow(parent.row(index));
      rows[index] = new Unpacked(row);
      if (earlier != null) {
        // Only the first time counts, or the work would depend on the garbage collector.
        pool.work().add(before - pool.work().pending());
      }
    }
    return row;
  }

  /**
   * A cost that no point within the bounds exceeds: a bound above it shows that there is no point.
   */
  public double greatestCost(LinearProgram program) {
    return IntStream.range(0, count)
        .mapToDouble(j -> Math.max(cost[j] * program.lower(j), cost[j] * program.upper(j)))
        .sum();
  }

  /** A row of the parent over these columns. */
  public DenseRow inherit(DenseRow wide) {
    return wide.isCut() ? narrow(wide) : row(wide.index());
  }

  private DenseRow narrow(DenseRow wide) {
    int[] numbers = Objects.requireNonNull(parent).original;
    double demand = wide.demand();
    for (int j : foldedInParent) {
      demand -= wide.coefficients()[j] * fixed[numbers[j]];
    }
    pool.work().add(20L + count + foldedInParent.length);
    return new DenseRow(wide.index(), gather(wide.coefficients()), demand, wide.greatestSurplus());
  }

  private double[] gather(double[] wide) {
    double[] narrow = new double[count];
    for (int j = 0; j < count; j++) {
      narrow[j] = wide[inParent[j]];
    }
    return narrow;
  }
}
