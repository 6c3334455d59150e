package org.discern.dense.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.jspecify.annotations.Nullable;

/**
 * All rows of a program, as bits, and the surplus of each at the last point that was checked. From
 * one node to the next few columns change, so a check costs those columns times the rows.
 */
public final class RowPool {
  private static final double VIOLATED = -1e-5;
  private static final long MOST_CACHED_ENTRIES = 2_000_000;
  private static final long MOST_IDLE_ENTRIES = 250_000;

  private final LinearProgram program;
  private final int words;
  private final boolean binary;
  private final List<long[]> plus = new ArrayList<>();
  private final List<long[]> minus = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final double[] point;
  private final double[] @Nullable [] cachedColumns;
  private final int[] changed;
  private double[] surplus = new double[0];
  private long cachedEntries;
  private long[][] byColumn = new long[0][];
  private int rowsByColumn = -1;
  private boolean multicover;
  private @Nullable ActiveColumns lastColumns;

  private final long[] oddCosts;

  private final WorkCounter work = new WorkCounter();

  public RowPool(LinearProgram program) {
    this(program, program.rows());
  }

  private RowPool(LinearProgram program, List<Row> rows) {
    this.program = program;
    words = (program.columns() + 63) / 64;
    binary =
        IntStream.range(0, program.columns())
            .allMatch(j -> program.lower(j) >= 0 && program.upper(j) <= 1);
    oddCosts = new long[words];
    for (int j = 0; j < program.columns(); j++) {
      oddCosts[j >> 6] |= (program.cost(j) & 1L) << j;
    }
    point = new double[program.columns()];
    changed = new int[program.columns()];
    cachedColumns = new double[program.columns()][];
    multicover =
        binary && IntStream.range(0, program.columns()).allMatch(j -> program.cost(j) == 1);
    add(rows);
  }

  /** A pool of the same rows under the same numbers, for another thread. */
  public RowPool copy() {
    return new RowPool(program, rows);
  }

  public void add(List<Row> added) {
    for (Row row : added) {
      rows.add(row);
      multicover &= row.minus().isEmpty();
      plus.add(Arrays.copyOf(row.plus().toLongArray(), words));
      minus.add(Arrays.copyOf(row.minus().toLongArray(), words));
    }
    int from = surplus.length;
    surplus = Arrays.copyOf(surplus, rows.size());
    recompute(from);
    work.add(added.size() * (100L + 4L * words));
  }

  public WorkCounter work() {
    return work;
  }

  /** The columns whose cost is odd. */
  public long[] oddCosts() {
    return oddCosts.clone();
  }

  public int size() {
    return rows.size();
  }

  /** Whether the program just picks the fewest 0/1 columns that cover each row often enough. */
  public boolean multicover() {
    return multicover;
  }

  /** The rows of a multicover in which a column is. */
  public long[] rowsOf(int column) {
    if (rowsByColumn != size()) {
      rowsByColumn = size();
      byColumn = BitMatrix.transposed(plus.toArray(long[][]::new), program.columns());
      work.add(10L * size() * words);
    }
    return byColumn[column];
  }

  /** How much each row of a multicover lacks at an integer point. */
  public int[] deficits(int[] values) {
    long[] ones = new long[words];
    for (int j = 0; j < values.length; j++) {
      ones[j >> 6] |= (long) values[j] << j;
    }
    work.add(values.length + (long) size() * words);
    return IntStream.range(0, size())
        .map(row -> demand(row) - BitMatrix.shared(plus.get(row), ones, words))
        .toArray();
  }

  public int demand(int row) {
    return rows.get(row).demand();
  }

  private double greatestSurplus(int row) {
    double greatest = -demand(row);
    if (binary) {
      greatest += program.columns();
    } else {
      for (int j = 0; j < program.columns(); j++) {
        greatest +=
            Math.max(
                coefficient(row, j) * (double) program.lower(j),
                coefficient(row, j) * (double) program.upper(j));
      }
    }
    return Math.max(0, greatest) + 1;
  }

  DenseRow unpack(int row) {
    long[] up = plus.get(row);
    long[] down = minus.get(row);
    double[] coefficients = new double[program.columns()];
    for (int j = 0; j < coefficients.length; j++) {
      coefficients[j] = (int) ((up[j >> 6] >>> j & 1) - (down[j >> 6] >>> j & 1));
    }
    work.add(2L * coefficients.length);
    return new DenseRow(row, coefficients, demand(row), greatestSurplus(row));
  }

  /** The columns in which a row is odd. */
  public long[] oddColumns(int row) {
    long[] odd = new long[words];
    Arrays.setAll(odd, word -> plus.get(row)[word] | minus.get(row)[word]);
    return odd;
  }

  /** Whether some rows, and the costs if asked, add up to an even number in every column. */
  public boolean evenSum(int[] summed, boolean withCost) {
    long[] odd = withCost ? oddCosts.clone() : new long[words];
    for (int row : summed) {
      long[] up = plus.get(row);
      long[] down = minus.get(row);
      for (int word = 0; word < words; word++) {
        odd[word] ^= up[word] | down[word];
      }
    }
    return Arrays.stream(odd).allMatch(word -> word == 0);
  }

  /** Finds the rows most violated at a point, and returns how many were put in {@code found}. */
  public int violated(ActiveColumns columns, double[] values, int[] found) {
    moveTo(columns, values);
    int count = 0;
    for (int row = 0; row < surplus.length; row++) {
      if (surplus[row] < VIOLATED
          && (count < found.length || surplus[row] < surplus[found[count - 1]])) {
        count = Math.min(count + 1, found.length);
        int at = count - 1;
        for (; at > 0 && surplus[found[at - 1]] > surplus[row]; at--) {
          found[at] = found[at - 1];
        }
        found[at] = row;
      }
    }
    work.add(surplus.length);
    return count;
  }

  /** Whether an integer point meets every row, in exact arithmetic. */
  public boolean satisfiedBy(int[] values) {
    Arrays.setAll(point, j -> values[j]);
    lastColumns = null;
    recompute(0);
    return Arrays.stream(surplus).allMatch(rest -> rest >= 0);
  }

  private void moveTo(ActiveColumns columns, double[] values) {
    int count = 0;
    if (columns != lastColumns) {
      lastColumns = columns;
      for (int j = 0; j < point.length; j++) {
        if (columns.fixedValue(j) != point[j] && !Double.isNaN(columns.fixedValue(j))) {
          changed[count++] = ~j;
        }
      }
      work.add(point.length);
    }
    for (int j = 0; j < columns.count(); j++) {
      if (values[j] != point[columns.original(j)]) {
        changed[count++] = j;
      }
    }
    boolean afresh = count > 400 || (long) count * size() > MOST_CACHED_ENTRIES / 2;
    for (int i = 0; i < count; i++) {
      int column = changed[i] < 0 ? ~changed[i] : columns.original(changed[i]);
      double value = changed[i] < 0 ? columns.fixedValue(column) : values[changed[i]];
      if (!afresh) {
        Vectors.add(surplus, value - point[column], column(column), surplus.length);
      }
      point[column] = value;
    }
    if (afresh) {
      recompute(0);
    }
    work.add(columns.count() + (afresh ? 0 : count * (10L + size() / 5)));
  }

  /** Gives up a large cache, since many searches may be suspended. */
  public void idle() {
    limitCache(MOST_IDLE_ENTRIES);
  }

  private void limitCache(long mostEntries) {
    if (cachedEntries > mostEntries) {
      Arrays.fill(cachedColumns, null);
      cachedEntries = 0;
    }
  }

  private double[] column(int j) {
    double[] cached = cachedColumns[j];
    if (cached != null && cached.length == size()) {
      return cached;
    }
    limitCache(MOST_CACHED_ENTRIES);
    int from = cached == null ? 0 : cached.length;
    double[] column = cached == null ? new double[size()] : Arrays.copyOf(cached, size());
    for (int row = from; row < column.length; row++) {
      column[row] = coefficient(row, j);
    }
    cachedEntries += column.length - from;
    work.add(3L * (column.length - from) + from / 4);
    cachedColumns[j] = column;
    return column;
  }

  /** Computes surpluses row by row: a popcount for the columns at 1, and the others one by one. */
  private void recompute(int fromRow) {
    long[] ones = new long[words];
    int[] others =
        IntStream.range(0, point.length).filter(j -> point[j] != 0 && point[j] != 1).toArray();
    for (int j = 0; j < point.length; j++) {
      ones[j >> 6] |= point[j] == 1 ? 1L << j : 0;
    }
    for (int row = fromRow; row < surplus.length; row++) {
      long[] up = plus.get(row);
      long[] down = minus.get(row);
      long whole = -demand(row);
      for (int word = 0; word < words; word++) {
        whole += Long.bitCount(up[word] & ones[word]) - Long.bitCount(down[word] & ones[word]);
      }
      double sum = (double) whole;
      for (int j : others) {
        sum += point[j] * (int) ((up[j >> 6] >>> j & 1) - (down[j >> 6] >>> j & 1));
      }
      surplus[row] = sum;
    }
    work.add(3L * point.length + (surplus.length - fromRow) * (words + 2L * others.length));
  }

  private int coefficient(int row, int j) {
    return (int) ((plus.get(row)[j >> 6] >>> j & 1) - (minus.get(row)[j >> 6] >>> j & 1));
  }
}
