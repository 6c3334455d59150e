package org.discern.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;

/** Seeded programs, and plain ways to judge their solutions. */
final class Programs {
  private Programs() {}

  /**
   * Small enough to enumerate: any signs and bounds, perhaps with no rows or no columns, often
   * infeasible.
   */
  static LinearProgram small(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean binary = random.nextBoolean();
    int columns = random.nextInt(binary ? 11 : 7);
    int[] lower = random.ints(columns, binary ? 0 : -3, binary ? 1 : 3).toArray();
    int[] upper = Arrays.stream(lower).map(low -> low + (binary ? 1 : random.nextInt(5))).toArray();
    int[] cost = random.ints(columns, random.nextBoolean() ? -5 : 0, 6).toArray();
    double[] centre =
        IntStream.range(0, columns)
            .mapToDouble(j -> lower[j] + random.nextDouble() * (upper[j] - lower[j]))
            .toArray();
    double negative = random.nextInt(3) * 0.25;
    List<Row> rows = new ArrayList<>();
    for (int i = random.nextInt(12); i > 0; i--) {
      Row row = row(random, columns, negative);
      rows.add(
          row.withDemand(
              (int) Math.floor(row.activity(centre)) + (random.nextInt(6) == 0 ? 1 : 0)));
      if (random.nextInt(8) == 0) {
        rows.add(Row.of(row.minus(), row.plus(), -rows.get(rows.size() - 1).demand()));
      }
    }
    return new LinearProgram(cost, lower, upper, rows);
  }

  /** A dense multicover, as the engine poses. Taking every column solves it. */
  static LinearProgram cover(long seed, int columns, int rows) {
    SplittableRandom random = new SplittableRandom(seed);
    int demand = random.nextInt(1, 2 + columns / 4);
    return LinearProgram.covering(
        columns,
        Stream.generate(() -> row(random, columns, 0))
            .limit(rows)
            .map(row -> row.withDemand(Math.min(demand, row.plus().cardinality())))
            .toList());
  }

  /** A program that can be enumerated, of either kind. */
  static LinearProgram enumerable(long seed) {
    return seed % 8 == 0 ? cover(seed, 12, 30) : small(seed);
  }

  /** The least cost of an integer point, by trying them all. */
  static OptionalLong optimum(LinearProgram program) {
    return cheapest(program).stream().mapToLong(program::objective).findAny();
  }

  static Optional<int[]> cheapest(LinearProgram program) {
    int[] values = IntStream.range(0, program.columns()).map(program::lower).toArray();
    Optional<int[]> best = Optional.empty();
    long least = Long.MAX_VALUE;
    do {
      long cost = program.objective(values);
      if (cost < least && program.feasible(values)) {
        least = cost;
        best = Optional.of(values.clone());
      }
    } while (advance(program, values));
    return best;
  }

  /** The cost that no point is below, by weak duality. */
  static double dualBound(LinearProgram program, double[] duals) {
    List<Row> rows = program.rows();
    double bound =
        IntStream.range(0, duals.length).mapToDouble(i -> duals[i] * rows.get(i).demand()).sum();
    for (int j = 0; j < program.columns(); j++) {
      double reduced = program.cost(j);
      for (int i = 0; i < duals.length; i++) {
        reduced -= duals[i] * rows.get(i).coefficient(j);
      }
      bound += reduced * (reduced > 0 ? program.lower(j) : program.upper(j));
    }
    return bound;
  }

  /**
   * The always feasible program whose cost is the most by which a row of the given one is missed.
   */
  static LinearProgram violation(LinearProgram program) {
    int last = program.columns();
    List<Row> rows = new ArrayList<>();
    for (Row row : program.rows()) {
      BitSet plus = row.plus();
      plus.set(last);
      rows.add(Row.of(plus, row.minus(), row.demand()));
    }
    return new LinearProgram(
        IntStream.rangeClosed(0, last).map(j -> j < last ? 0 : 1).toArray(),
        IntStream.rangeClosed(0, last).map(j -> j < last ? program.lower(j) : 0).toArray(),
        IntStream.rangeClosed(0, last).map(j -> j < last ? program.upper(j) : 1000).toArray(),
        rows);
  }

  /** A cancelled budget, one past its deadline, and some that run out on the way. */
  static List<Budget> shortBudgets() {
    Budget cancelled = Budget.unlimited();
    cancelled.cancel();
    return Stream.concat(
            Stream.of(cancelled, Budget.of(Duration.ZERO, Budget.UNLIMITED)),
            LongStream.iterate(0, work -> work < 2_000_000, work -> 3 * work + 100)
                .mapToObj(Budget.unlimited()::fork))
        .toList();
  }

  private static boolean advance(LinearProgram program, int[] values) {
    for (int j = 0; j < values.length; j++) {
      if (values[j]++ < program.upper(j)) {
        return true;
      }
      values[j] = program.lower(j);
    }
    return false;
  }

  private static Row row(SplittableRandom random, int columns, double negative) {
    BitSet plus = new BitSet();
    BitSet minus = new BitSet();
    for (int j = 0; j < columns; j++) {
      (random.nextDouble() < negative ? minus : plus).set(j, random.nextBoolean());
    }
    return Row.of(plus, minus, 0);
  }
}
