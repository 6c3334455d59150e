package org.discern.dense.pruning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.backend.ProofLog;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.DenseRow;
import org.discern.dense.matrix.RowPool;
import org.discern.dense.matrix.Vectors;
import org.discern.dense.simplex.BasicVariables;
import org.discern.dense.simplex.Tableau;
import org.discern.dense.simplex.TightRows;
import org.jspecify.annotations.Nullable;

/**
 * Cuts from rows whose sum is even in every column.
 *
 * <p>Such rows' left-hand sides add up to an even number at any integer point. If their demands and
 * their slacks' nearest bounds add up to an odd one, some slack must be at least 1 from its bound.
 * The distances around a cycle of samples on two-level features are such rows. Once the bound is
 * within 1 of the cutoff, the cost is a known constant and may be part of the sum too.
 *
 * <p>The sums are found by elimination modulo 2 on short fingerprints of the rows, those that are
 * dearest to loosen first, and each is checked on the rows themselves.
 */
public final class ParityCuts {
  private static final int WORDS = 3;
  private static final int MOST_ROWS = 64 * WORDS;
  private static final int MOST_CUTS = 4;
  private static final double MOST_DISTANCE = 0.7;

  /** A slack measured from its nearest bound. The sign is 0 if it is fixed. */
  private record Term(DenseRow row, double bound, double sign, double distance, double rank) {}

  private final RowPool pool;
  private final @Nullable ProofLog log;
  private int made;
  private final long[] costFingerprint = new long[WORDS];
  private final List<long[]> fingerprints = new ArrayList<>();

  // Each reduced row: its fingerprint, then the terms that it is the sum of.
  private final long[][] reduced = new long[MOST_ROWS][2 * WORDS];
  private final int[] pivots = new int[MOST_ROWS];

  /** With a log, only cuts that it can state are made: those of slacks that are near 0. */
  public ParityCuts(RowPool pool, @Nullable ProofLog log) {
    this.pool = pool;
    this.log = log;
    fold(pool.oddCosts(), costFingerprint);
  }

  /**
   * Cuts that the tableau's solution violates.
   *
   * @param cost the cost of every solution below this node, or NaN if that is not known
   */
  public List<DenseRow> violated(Tableau tableau, double cost) {
    List<Term> terms = terms(tableau);
    List<DenseRow> cuts = new ArrayList<>();
    int rank = 0;
    // The last bit of the sums stands for the cost.
    for (int next = Double.isNaN(cost) ? 0 : -1;
        next < terms.size() && cuts.size() < MOST_CUTS;
        next++) {
      long[] sum = reduced[rank];
      System.arraycopy(
          next < 0 ? costFingerprint : fingerprint(terms.get(next).row().index()),
          0,
          sum,
          0,
          WORDS);
      Arrays.fill(sum, WORDS, 2 * WORDS, 0);
      int bit = next < 0 ? MOST_ROWS - 1 : next;
      sum[WORDS + bit / 64] = 1L << bit;
      pivots[rank] = eliminate(sum, rank);
      if (pivots[rank] >= 0) {
        rank++;
      } else {
        cut(
                tableau.columns(),
                terms,
                BitSet.valueOf(Arrays.copyOfRange(sum, WORDS, 2 * WORDS)),
                cost)
            .ifPresent(cuts::add);
      }
    }
    pool.work().add(terms.size() * (60L + 2L * rank));
    return cuts;
  }

  private static List<Term> terms(Tableau tableau) {
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    List<Term> terms = new ArrayList<>();
    for (int t = 0; t < tight.count(); t++) {
      double sign = tight.side(t);
      if (!tight.row(t).isCut()) {
        terms.add(
            new Term(
                tight.row(t),
                tight.slack(t),
                sign,
                0,
                sign == 0 ? Double.NEGATIVE_INFINITY : -Math.abs(tight.dual(t))));
      }
    }
    for (int i = 0; i < basic.count(); i++) {
      if (basic.isSlack(i) && !basic.row(i).isCut()) {
        double above = basic.value(i) - basic.lower(i);
        double below = basic.upper(i) - basic.value(i);
        double distance = Math.min(above, below);
        if (distance < MOST_DISTANCE) {
          double sign = basic.lower(i) == basic.upper(i) ? 0 : above <= below ? 1 : -1;
          terms.add(
              new Term(
                  basic.row(i),
                  sign < 0 ? basic.upper(i) : basic.lower(i),
                  sign,
                  distance,
                  sign == 0 ? Double.NEGATIVE_INFINITY : distance));
        }
      }
    }
    terms.sort((a, b) -> Double.compare(a.rank(), b.rank()));
    return terms.subList(0, Math.min(terms.size(), MOST_ROWS - 2));
  }

  /**
   * Reduces a sum by the earlier ones, and returns a bit that is left of its fingerprint, or -1.
   */
  private int eliminate(long[] sum, int rank) {
    for (int earlier = 0; earlier < rank; earlier++) {
      long mask = -((sum[pivots[earlier] >> 6] >>> pivots[earlier]) & 1);
      long[] other = reduced[earlier];
      for (int word = 0; word < 2 * WORDS; word++) {
        sum[word] ^= other[word] & mask;
      }
    }
    for (int word = 0; word < WORDS; word++) {
      if (sum[word] != 0) {
        return 64 * word + Long.numberOfTrailingZeros(sum[word]);
      }
    }
    return -1;
  }

  private Optional<DenseRow> cut(
      ActiveColumns columns, List<Term> terms, BitSet members, double cost) {
    boolean withCost = members.get(MOST_ROWS - 1);
    members.clear(MOST_ROWS - 1);
    double total = withCost ? cost : 0;
    double distance = 0;
    for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
      total += pool.demand(terms.get(i).row().index()) + terms.get(i).bound();
      distance += terms.get(i).distance();
    }
    pool.work().add(100);
    if (total % 2 == 0
        || distance >= MOST_DISTANCE
        || !pool.evenSum(
            members.stream().map(i -> terms.get(i).row().index()).toArray(), withCost)) {
      return Optional.empty();
    }
    if (log != null) {
      if (members.stream().anyMatch(i -> terms.get(i).sign() != 1 || terms.get(i).bound() != 0)) {
        return Optional.empty();
      }
      IntStream rows = members.stream().map(i -> terms.get(i).row().index());
      log.cut((withCost ? IntStream.concat(IntStream.of(ProofLog.CUTOFF), rows) : rows).toArray());
    }
    double[] coefficients = new double[columns.count()];
    double demand = 1;
    double greatestSurplus = 1;
    for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
      Term term = terms.get(i);
      Vectors.add(coefficients, term.sign(), term.row().coefficients(), columns.count());
      demand += term.sign() * (term.row().demand() + term.bound());
      greatestSurplus += term.row().greatestSurplus();
      pool.work().add(30 + columns.count() / 4);
    }
    return Optional.of(
        new DenseRow(ProofLog.CUTOFF - ++made, coefficients, demand, greatestSurplus));
  }

  private long[] fingerprint(int row) {
    while (fingerprints.size() <= row) {
      long[] fingerprint = new long[WORDS];
      fold(pool.oddColumns(fingerprints.size()), fingerprint);
      fingerprints.add(fingerprint);
    }
    return fingerprints.get(row);
  }

  /** A linear map to a few words, so that a sum's fingerprint is the sum of the fingerprints. */
  private static void fold(long[] words, long[] fingerprint) {
    for (int word = 0; word < words.length; word++) {
      fingerprint[word % WORDS] ^= Long.rotateLeft(words[word], 7 * (word / WORDS));
    }
  }
}
