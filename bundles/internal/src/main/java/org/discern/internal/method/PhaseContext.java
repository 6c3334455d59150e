package org.discern.internal.method;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.backend.Row;
import org.discern.api.search.Relaxation;
import org.discern.api.selection.Selection;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One phase of one job, for the thread that it was given to. Every better set that a call finds
 * becomes the job's at once, and every {@link BitSet} that a call returns is the caller's own.
 */
@ProviderType
public interface PhaseContext {
  /**
   * What came of solving a program.
   *
   * @param best its best known solution
   * @param finished whether it is proved to have no better one
   */
  record Solved(Optional<BitSet> best, boolean finished) {}

  /** The most sets in a pool; empty for the method's own number. */
  OptionalInt poolSize();

  /** The number of features. */
  int features();

  /** The phase's share of the limits. Give each call this, or a part of it. */
  Budget budget();

  /** The job's best set. */
  Optional<BitSet> best();

  /** The phase's quantity in the best set: α, k or β. */
  OptionalInt value();

  /** Whether the best set meets the phase's bound. */
  boolean proved();

  /** Solves the linear relaxation of the program for the least k. The engine keeps its bound. */
  Relaxation relax(Budget budget);

  /**
   * Has a set recounted over all pairs.
   *
   * @return rows that it breaks, none if it is feasible; empty if the job's limit came first
   */
  Optional<List<Row>> propose(BitSet set);

  /**
   * Solves the phase's program on the working set, with some features fixed in, from the best set
   * if that holds them. With none fixed it is the original problem, and its bounds are the job's.
   */
  Solved solve(BitSet fixed, Budget budget);

  /**
   * Looks for a set that is no larger than the best, holds the fixed features, and is none of the
   * known sets.
   */
  Optional<BitSet> another(BitSet fixed, List<BitSet> known, Budget budget);

  /**
   * Hands the phase's program, with every pair a row, to the MIP backend.
   *
   * @throws DiscernException if the job's largest program cannot fit in memory
   */
  void solveFullMip(Budget budget);

  /** Records one of the result's {@link Selection#figures}. */
  void note(String figure, double value);
}
