package org.discern.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.Row;

/** A program moved so that its lower bounds are 0, less its fixed columns and idle rows. */
final class Reduction {
  private final LinearProgram whole;
  private final int[] lower;
  private final int[] columns;
  private final int[] range;
  private final List<Integer> kept = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private boolean unreachable;

  Reduction(LinearProgram whole) {
    this.whole = whole;
    lower = IntStream.range(0, whole.columns()).map(whole::lower).toArray();
    columns = IntStream.range(0, lower.length).filter(j -> lower[j] < whole.upper(j)).toArray();
    range = Arrays.stream(columns).map(j -> Math.subtractExact(whole.upper(j), lower[j])).toArray();
  }

  /** Takes in the rows, and says whether the budget lasted. */
  boolean read(Budget budget) {
    for (int i = 0; i < whole.rows().size(); i++) {
      if (!budget.spend(200 + 10L * lower.length)) {
        return false;
      }
      Row row = whole.rows().get(i);
      BitSet plus = narrow(row.plus());
      BitSet minus = narrow(row.minus());
      long lacking = row.demand() - row.activity(lower);
      unreachable |= lacking > reach(plus);
      if (!unreachable && lacking > -reach(minus)) {
        kept.add(i);
        rows.add(Row.of(plus, minus, Math.toIntExact(lacking)));
      }
    }
    return true;
  }

  /** Whether some row, taken alone, cannot be met. */
  boolean unreachable() {
    return unreachable;
  }

  LinearProgram program() {
    int[] cost = Arrays.stream(columns).map(whole::cost).toArray();
    return new LinearProgram(cost, new int[columns.length], range, rows);
  }

  /** The whole program's optimum, from the reduced one's. */
  LpSolution widen(LpSolution optimum) {
    double[] values = Arrays.stream(lower).asDoubleStream().toArray();
    double[] moves = optimum.values();
    for (int j = 0; j < columns.length; j++) {
      values[columns[j]] += moves[j];
    }
    double[] duals = new double[whole.rows().size()];
    double[] keptDuals = optimum.duals();
    for (int i = 0; i < keptDuals.length; i++) {
      duals[kept.get(i)] = keptDuals[i];
    }
    return LpSolution.optimal(values, duals, Basis.NONE);
  }

  private BitSet narrow(BitSet wide) {
    BitSet narrow = new BitSet();
    for (int j = 0; j < columns.length && !wide.isEmpty(); j++) {
      if (wide.get(columns[j])) {
        narrow.set(j);
      }
    }
    return narrow;
  }

  private long reach(BitSet some) {
    return some.stream().mapToLong(j -> range[j]).sum();
  }
}
