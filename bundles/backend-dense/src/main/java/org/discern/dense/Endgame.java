package org.discern.dense;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Hands a node of a plain multicover to {@link FewPicks}, when so few columns are left to pick that
 * this is the quicker way.
 */
final class Endgame {
  private static final int MOST_PICKS = 7;

  /** The greatest estimated number of leaves that is worth enumerating. */
  private static final double MOST_LEAVES = 1_000_000;

  private static final long MOST_OPERATIONS = 100_000_000;

  /** After {@link FewPicks.Verdict#FOUND}, a point that meets the pool's rows. */
  int[] found = new int[0];

  private final RowPool pool;

  Endgame(RowPool pool) {
    this.pool = pool;
  }

  /** Searches all of a node, whose reduced costs and bound the safe bound holds. */
  FewPicks.Verdict search(Tableau tableau, SafeBound bound, double cutoff) {
    Columns columns = tableau.columns;
    double picks =
        cutoff - columns.fixedCost - Vectors.dot(columns.cost, tableau.lower, columns.count);
    pool.operations += columns.count / 2;
    if (picks > MOST_PICKS
        || picks < 0
        || !pool.multicover()
        || leaves(tableau, (int) picks) > MOST_LEAVES) {
      return FewPicks.Verdict.TOO_LARGE;
    }
    int[] point = tableau.rounded(tableau.lower);
    int[] open =
        IntStream.range(0, columns.count)
            .filter(j -> tableau.lower[j] < tableau.upper[j])
            .boxed()
            .sorted(Comparator.comparingDouble(bound::reducedCost))
            .mapToInt(Integer::intValue)
            .toArray();
    long[][] rows =
        BitMatrix.transposed(
            Arrays.stream(open)
                .mapToObj(j -> pool.rowsOf(columns.original[j]))
                .toArray(long[][]::new),
            pool.size());
    int[] lacks = pool.lacks(point);
    pool.operations += 100L * open.length + pool.size() * (100L + open.length / 3);
    if (Arrays.stream(lacks).anyMatch(lack -> lack > picks)) {
      return FewPicks.Verdict.NONE;
    }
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
    FewPicks search =
        new FewPicks(
            Arrays.stream(order).mapToObj(row -> rows[row]).toArray(long[][]::new),
            Arrays.stream(order).map(row -> lacks[row]).toArray(),
            Arrays.stream(open).mapToDouble(j -> Math.max(0, bound.reducedCost(j))).toArray(),
            (int) picks);
    FewPicks.Verdict verdict = search.search(bound.room(cutoff), MOST_OPERATIONS);
    pool.operations += search.operations;
    search.picked.stream().forEach(j -> point[columns.original[open[j]]] = 1);
    found = point;
    return verdict;
  }

  /** A guess from the narrowest tight row: it is branched on for every pick but the last. */
  private double leaves(Tableau tableau, int picks) {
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
    pool.operations += (long) tableau.tight * count;
    return Math.pow(branches, picks - 1);
  }
}
