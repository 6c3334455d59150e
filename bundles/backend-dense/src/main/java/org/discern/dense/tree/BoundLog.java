package org.discern.dense.tree;

import java.util.Arrays;
import org.discern.api.backend.ProofLog;
import org.discern.dense.matrix.DenseRow;
import org.discern.dense.simplex.SafeBound;
import org.discern.dense.simplex.Tableau;

/** Logs bounds for a proof. Their duals are rounded first, so a checker gets the very same sums. */
final class BoundLog {
  /** Above this a dual times a demand might no longer be exact in a double. */
  private static final double GREATEST_DUAL = 0x1p16;

  final ProofLog log;
  private boolean exact = true;

  BoundLog(ProofLog log) {
    this.log = log;
  }

  /** Whether all that was logged is exact. */
  boolean exact() {
    return exact;
  }

  /** Logs the last bound, which was of this tableau. */
  void weights(Tableau tableau, SafeBound bound) {
    int tight = tableau.tight().count();
    DenseRow further = bound.furtherRow();
    int[] rows = Arrays.copyOf(tableau.tight().indices(), tight + (further == null ? 1 : 2));
    long[] weights = new long[rows.length];
    for (int t = 0; t < tight; t++) {
      weights[t] = whole(bound.dual(t));
    }
    rows[tight] = ProofLog.CUTOFF;
    weights[tight] = whole(1);
    if (further != null) {
      rows[tight + 1] = further.index();
      weights[tight + 1] = whole(bound.furtherDual());
    }
    log.weights(rows, weights);
  }

  private long whole(double dual) {
    exact &= Math.abs(dual) <= GREATEST_DUAL;
    return (long) (dual * SafeBound.PARTS);
  }
}
