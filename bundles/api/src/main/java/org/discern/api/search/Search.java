package org.discern.api.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.backend.Row;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One turn of a heuristic at one question. For use by the thread that it was given to, during that
 * turn. Every {@link BitSet} that it returns is the caller's own.
 */
@ProviderType
public interface Search {
  /** What came of solving a restricted question exactly. */
  enum Outcome {
    /** A set was found, recounted and kept. */
    ANSWERED,
    /** No set within the restriction answers the question. */
    NONE,
    /** The budget ran out first, or other turns have the rest of the search. */
    UNDECIDED
  }

  Question question();

  /** The number of features. */
  int features();

  /** The features that every answer holds, by the user's wish or by a safe reduction. */
  BitSet required();

  /** The features that an answer may hold beside the required ones. */
  BitSet free();

  /** The job's best set when the turn began, which does not answer the question. */
  Optional<BitSet> best();

  Relaxation relaxation();

  /**
   * The working set: the rows of the pairs that have mattered so far, over all features and with
   * coefficients 0 and 1. A set that meets them all may still miss other pairs.
   */
  List<Row> rows();

  /**
   * Has a set recounted over all pairs. The engine keeps it if it is better than the best.
   *
   * @return rows of pairs that the set misses, which join the working set. If there are none and
   *     the set is small enough, the turn is over and its budget is exhausted.
   */
  List<Row> propose(BitSet set);

  /**
   * Has the job's MIP backend look for an answer that holds the features {@code in} and otherwise
   * only {@code free} ones. With {@link #required} and {@link #free} nothing is restricted, and
   * {@link Outcome#NONE} is then a proof that the engine keeps.
   *
   * @param work the most operations to spend, out of the turn's budget
   */
  Outcome solve(BitSet in, BitSet free, long work);

  /**
   * As {@link #solve}, but tells the backend that an answer is wanted more than a proof that there
   * is none.
   */
  default Outcome seek(BitSet in, BitSet free, long work) {
    return solve(in, free, work);
  }

  Budget budget();

  /** The seed for this turn's random choices. */
  long seed();
}
