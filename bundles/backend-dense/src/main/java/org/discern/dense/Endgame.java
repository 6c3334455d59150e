package org.discern.dense;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a plain multicover with so few columns left to pick that {@link FewPicks} is quicker
 * than branching with LPs. It can pause, and takes in the rows that the pool gains meanwhile.
 */
final class Endgame {
  private static final int MOST_PICKS = 7;

  /** So many leaves are always worth enumerating. */
  private static final double FEW_LEAVES = 300_000;

  /**
   * An LP for each branch pays only if the branch has more leaves than this for each operation of
   * the LP.
   */
  private static final double LEAVES_PER_OPERATION = 0.1;

  private static final long OPERATIONS_AT_A_TIME = 5_000_000;

  private final double cutoff;

  private final RowPool pool;
  private final int picks;
  private final double room;

  /** The point before any pick. */
  private final int[] taken;

  // The program's columns that may be picked, in ascending order of their reduced costs.
  private final int[] open;
  private final double[] prices;

  private @Nullable FewPicks search;
  private int rowsKnown;

  private Endgame(Tableau tableau, SafeBound bound, double cutoff, int picks) {
    Columns columns = tableau.columns;
    pool = columns.pool;
    this.cutoff = cutoff;
    this.picks = picks;
    room = bound.room(cutoff);
    taken = tableau.rounded(tableau.lower);
    int[] ranked =
        IntStream.range(0, columns.count)
            .filter(j -> tableau.lower[j] < tableau.upper[j])
            .boxed()
            .sorted(Comparator.comparingDouble(bound::reducedCost))
            .mapToInt(Integer::intValue)
            .toArray();
    open = Arrays.stream(ranked).map(j -> columns.original[j]).toArray();
    prices = Arrays.stream(ranked).mapToDouble(j -> Math.max(0, bound.reducedCost(j))).toArray();
    pool.operations += 100L * open.length;
  }

  /**
   * The endgame of a solved node, whose reduced costs the safe bound holds, if it is worth playing.
   *
   * @param lpWork the operations that solving a node has taken on average
   */
  static @Nullable Endgame of(Tableau tableau, SafeBound bound, double cutoff, double lpWork) {
    Columns columns = tableau.columns;
    double picks =
        cutoff - columns.fixedCost - Vectors.dot(columns.cost, tableau.lower, columns.count);
    columns.pool.operations += columns.count / 2;
    if (picks > MOST_PICKS || picks < 0 || !columns.pool.multicover()) {
      return null;
    }
    double branches = branches(tableau);
    double leaves = Math.pow(branches, picks - 1);
    return leaves <= Math.max(FEW_LEAVES, branches * lpWork * LEAVES_PER_OPERATION)
        ? new Endgame(tableau, bound, cutoff, (int) picks)
        : null;
  }

  /** Whether it still is the node's endgame. A row that is learnt may spoil the multicover. */
  boolean holdsAt(double newCutoff) {
    return newCutoff == cutoff && pool.multicover();
  }

  /** Searches for a few milliseconds. */
  FewPicks.Verdict advance() {
    if (search == null || rowsKnown != pool.size()) {
      int[] lacks = pool.lacks(taken);
      if (Arrays.stream(lacks).anyMatch(lack -> lack > picks)) {
        return FewPicks.Verdict.NONE;
      }
      FewPicks fresh = over(lacks);
      if (search != null) {
        fresh.follow(search);
      }
      search = fresh;
      rowsKnown = pool.size();
    }
    FewPicks.Verdict verdict = search.search(room, OPERATIONS_AT_A_TIME);
    pool.operations += search.operations;
    return verdict;
  }

  /** After {@link FewPicks.Verdict#FOUND}, a point that meets the pool's rows. */
  int[] found() {
    int[] point = taken.clone();
    Objects.requireNonNull(search).picked().forEach(j -> point[open[j]] = 1);
    return point;
  }

  private FewPicks over(int[] lacks) {
    long[][] rows =
        BitMatrix.transposed(
            Arrays.stream(open).mapToObj(pool::rowsOf).toArray(long[][]::new), pool.size());
    pool.operations += pool.size() * (100L + open.length / 3);
    int[] order =
        IntStream.range(0, rows.length)
            .filter(row -> lacks[row] > 0)
            .mapToLong(
                row ->
                    (long) (BitMatrix.shared(rows[row], rows[row], rows[row].length) / lacks[row])
                            << 32
                        | row)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    return new FewPicks(
        Arrays.stream(order).mapToObj(row -> rows[row]).toArray(long[][]::new),
        Arrays.stream(order).map(row -> lacks[row]).toArray(),
        prices,
        picks);
  }

  /** A guess from the narrowest tight row at how many columns each pick but the last has to try. */
  private static double branches(Tableau tableau) {
    int count = tableau.columns.count;
    double[] open = new double[count];
    Arrays.setAll(open, j -> tableau.upper[j] - tableau.lower[j]);
    double branches = count;
    for (int t = 0; t < tableau.tight; t++) {
      double lack =
          tableau.tightRow[t].demand - Vectors.dot(tableau.coefficients[t], tableau.lower, count);
      if (lack > 0 && tableau.tightRow[t].index != DenseRow.CUT) {
        branches =
            Math.min(branches, Vectors.dot(tableau.coefficients[t], open, count) / Math.sqrt(lack));
      }
    }
    tableau.columns.pool.operations += (long) tableau.tight * count;
    return branches;
  }
}
