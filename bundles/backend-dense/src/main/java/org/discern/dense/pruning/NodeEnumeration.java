package org.discern.dense.pruning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.BitMatrix;
import org.discern.dense.matrix.RowPool;
import org.discern.dense.simplex.SafeBound;
import org.discern.dense.simplex.StructuralVariables;
import org.discern.dense.simplex.Tableau;
import org.discern.dense.simplex.TightRows;
import org.jspecify.annotations.Nullable;

/**
 * A node of a plain multicover with so few columns left to pick that {@link CoverEnumerator} is
 * quicker than branching with LPs. It can pause, and takes in the rows that the pool gains
 * meanwhile.
 */
public final class NodeEnumeration {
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
  private final double gap;

  /** The point before any pick. */
  private final int[] taken;

  // The program's columns that may be picked, in ascending order of their reduced costs.
  private final int[] open;
  private final double[] reducedCosts;

  private @Nullable CoverEnumerator search;
  private int rowsKnown;

  private NodeEnumeration(Tableau tableau, SafeBound bound, double cutoff, int picks) {
    StructuralVariables structural = tableau.structural();
    ActiveColumns columns = tableau.columns();
    pool = columns.pool();
    this.cutoff = cutoff;
    this.picks = picks;
    gap = bound.gap(cutoff);
    taken = columns.rounded(structural.lowerBounds());
    int[] ranked =
        IntStream.range(0, columns.count())
            .filter(j -> structural.lower(j) < structural.upper(j))
            .boxed()
            .sorted(Comparator.comparingDouble(bound::reducedCost))
            .mapToInt(Integer::intValue)
            .toArray();
    open = Arrays.stream(ranked).map(j -> columns.original(j)).toArray();
    reducedCosts =
        Arrays.stream(ranked).mapToDouble(j -> Math.max(0, bound.reducedCost(j))).toArray();
    pool.work().add(100L * open.length);
  }

  /**
   * The enumeration of a solved node, whose reduced costs the safe bound holds, if it is quicker
   * than branching.
   *
   * @param lpWork the operations that solving a node has taken on average
   */
  public static @Nullable NodeEnumeration of(
      Tableau tableau, SafeBound bound, double cutoff, double lpWork) {
    ActiveColumns columns = tableau.columns();
    double picks =
        cutoff - columns.fixedCost() - columns.costOf(tableau.structural().lowerBounds());
    tableau.work().add(columns.count() / 2);
    if (picks > MOST_PICKS || picks < 0 || !columns.pool().multicover()) {
      return null;
    }
    double branches = branches(tableau);
    double leaves = Math.pow(branches, picks - 1);
    return leaves <= Math.max(FEW_LEAVES, branches * lpWork * LEAVES_PER_OPERATION)
        ? new NodeEnumeration(tableau, bound, cutoff, (int) picks)
        : null;
  }

  /** Whether it still is the node's enumeration. A row that is learnt may spoil the multicover. */
  public boolean holdsAt(double newCutoff) {
    return newCutoff == cutoff && pool.multicover();
  }

  /** Searches for a few milliseconds. */
  public CoverEnumerator.Verdict advance() {
    if (search == null || rowsKnown != pool.size()) {
      int[] deficits = pool.deficits(taken);
      if (Arrays.stream(deficits).anyMatch(deficit -> deficit > picks)) {
        return CoverEnumerator.Verdict.NONE;
      }
      CoverEnumerator fresh = over(deficits);
      if (search != null) {
        fresh.resumeFrom(search);
      }
      search = fresh;
      rowsKnown = pool.size();
    }
    CoverEnumerator.Verdict verdict = search.search(gap, OPERATIONS_AT_A_TIME);
    pool.work().add(search.operations());
    return verdict;
  }

  /** After {@link CoverEnumerator.Verdict#FOUND}, a point that meets the pool's rows. */
  public int[] found() {
    int[] point = taken.clone();
    Objects.requireNonNull(search).picked().forEach(j -> point[open[j]] = 1);
    return point;
  }

  private CoverEnumerator over(int[] deficits) {
    long[][] rows =
        BitMatrix.transposed(
            Arrays.stream(open).mapToObj(pool::rowsOf).toArray(long[][]::new), pool.size());
    pool.work().add(pool.size() * (100L + open.length / 3));
    int[] order =
        IntStream.range(0, rows.length)
            .filter(row -> deficits[row] > 0)
            .mapToLong(
                row ->
                    (long)
                                (BitMatrix.shared(rows[row], rows[row], rows[row].length)
                                    / deficits[row])
                            << 32
                        | row)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    return new CoverEnumerator(
        Arrays.stream(order).mapToObj(row -> rows[row]).toArray(long[][]::new),
        Arrays.stream(order).map(row -> deficits[row]).toArray(),
        reducedCosts,
        picks);
  }

  /** A guess from the narrowest tight row at how many columns each pick but the last has to try. */
  private static double branches(Tableau tableau) {
    TightRows tight = tableau.tight();
    int count = tableau.columns().count();
    double[] open = new double[count];
    Arrays.setAll(open, j -> tableau.structural().range(j));
    double branches = count;
    for (int t = 0; t < tight.count(); t++) {
      double deficit =
          tight.row(t).demand() - tight.row(t).activity(tableau.structural().lowerBounds());
      if (deficit > 0 && !tight.row(t).isCut()) {
        branches = Math.min(branches, tight.row(t).activity(open) / Math.sqrt(deficit));
      }
    }
    tableau.work().add((long) tight.count() * count);
    return branches;
  }
}
