package org.discern.api.backend;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes the steps of a proof that a program has no solution, in depth-first order. The manual's
 * page on proofs says what each step must show. For use by one thread.
 *
 * <p>The program's rows are numbered from 0, and its lazy rows follow in the order in which they
 * were given. {@link #CUTOFF} is the row that limits the cost, and the cuts are -2, -3 and so on.
 */
@ProviderType
public interface ProofLog {
  int CUTOFF = -1;

  /** A sum of rows with whole weights, which narrows the node and may leave it empty. */
  void weights(int[] rows, long[] weights);

  /** Before the first branch: rows whose sum is even in each column, and whose demands are odd. */
  void cut(int[] rows);

  /** The next steps are for the column at this value, 0 or 1, and then for it at the other. */
  void branch(int column, int first);

  /**
   * No point within the gap of the last weights meets this sum of rows modulo 2^64.
   *
   * @param tabled how many of the cheapest moves a checker should put in its table
   */
  void residues(int[] rows, long[] multipliers, int tabled);

  /** No choice of the few columns that are left to pick meets the rows so far. */
  void enumerate();

  /** Ends a node, which the steps have shown to be empty. */
  void leaf();
}
