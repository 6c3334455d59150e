package org.discern.dense.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.RowPool;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The arithmetic of one pivot on the optimal basis of a half-full program of 100 rows and 600
 * columns. Each call pivots there and back again, so that the basis stays the same.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(2)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class PivotBenchmark {
  private static final int ROWS = 100;
  private static final int COLUMNS = 600;

  private final Tableau tableau;
  private final Pivot pivot = new Pivot(COLUMNS);
  private final double[][] full;
  private int leaving;
  private int entering;

  public PivotBenchmark() {
    SplittableRandom random = new SplittableRandom(1);
    List<Row> rows =
        Stream.generate(
                () -> Row.atLeast(BitSet.valueOf(random.longs(10).toArray()).get(0, COLUMNS), 100))
            .limit(ROWS)
            .toList();
    LinearProgram program = LinearProgram.covering(COLUMNS, rows);
    RowPool pool = new RowPool(program);
    tableau = new Tableau(program, new ActiveColumns(program, pool, 1));
    new DualSimplex(pool, COLUMNS).solveAllRows(tableau, COLUMNS);
    while (tableau.basic().isSlack(leaving)) {
      leaving++;
    }
    pivot.computeRow(tableau, leaving);
    while (tableau.structural().side(entering) == 0 || Math.abs(pivot.rowEntry(entering)) < 0.5) {
      entering++;
    }
    full = new double[tableau.basic().count()][];
    Arrays.setAll(full, i -> random.doubles(COLUMNS, 0.5, 1.5).toArray());
  }

  @Benchmark
  public void dense() {
    for (int turn = 0; turn < 2; turn++) {
      int left = tableau.basic().column(leaving);
      pivot.computeRow(tableau, leaving);
      pivot.computeColumn(tableau, entering);
      pivot.exchange(tableau, entering, leaving, false, 0);
      entering = left;
    }
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public void denseWithoutVectors() {
    dense();
  }

  /** The textbook's pivot on a whole tableau, with the norms of its rows. */
  @Benchmark
  public double plain() {
    double norms = 0;
    for (int turn = 0; turn < 2; turn++) {
      double[] row = full[0];
      double element = row[0];
      row[0] = 1;
      Arrays.setAll(row, j -> row[j] / element);
      for (int i = 1; i < full.length; i++) {
        double factor = full[i][0];
        full[i][0] = 0;
        for (int j = 0; j < COLUMNS; j++) {
          full[i][j] -= factor * row[j];
          norms += full[i][j] * full[i][j];
        }
      }
    }
    return norms;
  }
}
