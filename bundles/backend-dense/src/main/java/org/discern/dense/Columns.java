package org.discern.dense;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.backend.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * The columns that are still in play in a subtree, side by side, and the rows over just those.
 * Fixed columns are folded into the demands. A row is unpacked when it is needed, and kept while a
 * tableau holds it: unpacked, a pool takes 64 times the memory of its bits.
 */
final class Columns {
  private static final class Unpacked extends WeakReference<DenseRow> {
    Unpacked(DenseRow row) {
      super(row);
    }
  }

  /**
   * Equal costs on 0/1 rows tie everywhere, and the dual simplex stalls unless they are nudged
   * apart.
   */
  private static final double NUDGE = 4e-7;

  final RowPool pool;
  final int count;

  /** Each column's number in the program. */
  final int[] original;

  /** By number in the program: the value of a column that was folded away, else NaN. */
  final double[] fixed;

  final double[] cost;
  final double[] nudge;
  final double fixedCost;

  /** The most by which the nudges move the cost of any point. */
  final double nudgeMargin;

  private final @Nullable Columns parent;
  private final int[] inParent;
  private final int[] foldedInParent;
  private @Nullable Unpacked[] rows;

  Columns(LinearProgram program, RowPool pool, long seed) {
    this.pool = pool;
    count = program.columns();
    original = IntStream.range(0, count).toArray();
    fixed = new double[count];
    Arrays.fill(fixed, Double.NaN);
    cost = new double[count];
    nudge = new double[count];
    SplittableRandom random = new SplittableRandom(seed);
    double margin = 0;
    for (int j = 0; j < count; j++) {
      double reach =
          Math.max(
              1,
              Math.max(Math.abs((double) program.lower(j)), Math.abs((double) program.upper(j))));
      cost[j] = program.cost(j);
      nudge[j] = NUDGE * (random.nextDouble() - 0.5) / reach;
      margin += Math.abs(nudge[j]) * reach;
    }
    nudgeMargin = 3 * margin;
    fixedCost = 0;
    parent = null;
    inParent = original;
    foldedInParent = new int[0];
    rows = new Unpacked[pool.size()];
  }

  /** The given columns of a parent, with the others fixed at their values. */
  Columns(Columns parent, int[] kept, double[] values) {
    this.parent = parent;
    pool = parent.pool;
    count = kept.length;
    inParent = kept;
    original = new int[count];
    Arrays.setAll(original, j -> parent.original[kept[j]]);
    cost = gather(parent.cost);
    nudge = gather(parent.nudge);
    nudgeMargin = parent.nudgeMargin;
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
    pool.operations += 10L * parent.count + fixed.length / 2 + rows.length / 4;
  }

  private Columns(Columns other, RowPool pool, @Nullable Columns parent) {
    this.pool = pool;
    this.parent = parent;
    count = other.count;
    original = other.original;
    fixed = other.fixed;
    cost = other.cost;
    nudge = other.nudge;
    fixedCost = other.fixedCost;
    nudgeMargin = other.nudgeMargin;
    inParent = other.inParent;
    foldedInParent = other.foldedInParent;
    rows = other.rows.clone();
  }

  /**
   * These columns over a copy of their pool.
   *
   * @param moved the columns that have been moved there so far, which it adds to
   */
  Columns over(RowPool copy, Map<Columns, Columns> moved) {
    Columns same = moved.get(this);
    if (same == null) {
      same = new Columns(this, copy, parent == null ? null : parent.over(copy, moved));
      moved.put(this, same);
    }
    return same;
  }

  DenseRow row(int index) {
    if (index >= rows.length) {
      rows = Arrays.copyOf(rows, pool.size());
    }
    Unpacked earlier = rows[index];
    DenseRow row = earlier == null ? null : earlier.get();
    if (row == null) {
      long operations = pool.operations;
      row = parent == null ? pool.unpack(index) : narrow(parent.row(index));
      rows[index] = new Unpacked(row);
      if (earlier != null) {
        // Only the first time counts, or the work would depend on the garbage collector.
        pool.operations = operations;
      }
    }
    return row;
  }

  /**
   * A cost that no point within the bounds exceeds: a bound above it shows that there is no point.
   */
  double greatestCost(LinearProgram program) {
    return IntStream.range(0, count)
        .mapToDouble(j -> Math.max(cost[j] * program.lower(j), cost[j] * program.upper(j)))
        .sum();
  }

  /** A row of the parent over these columns. */
  DenseRow inherit(DenseRow wide) {
    return wide.index == DenseRow.CUT ? narrow(wide) : row(wide.index);
  }

  private DenseRow narrow(DenseRow wide) {
    int[] numbers = Objects.requireNonNull(parent).original;
    double demand = wide.demand;
    for (int j : foldedInParent) {
      demand -= wide.coefficients[j] * fixed[numbers[j]];
    }
    pool.operations += 20L + count + foldedInParent.length;
    return new DenseRow(wide.index, gather(wide.coefficients), demand, wide.greatestSurplus);
  }

  private double[] gather(double[] wide) {
    double[] narrow = new double[count];
    for (int j = 0; j < count; j++) {
      narrow[j] = wide[inParent[j]];
    }
    return narrow;
  }
}
