package org.discern.dense.tree;

import org.discern.dense.branching.Branch;
import org.discern.dense.simplex.Tableau;
import org.jspecify.annotations.Nullable;

/** An open part of the search: a tableau that was branched and is not yet solved. */
final class Node {
  final Tableau tableau;

  /** The branch that made it, until its gain is known. */
  @Nullable Branch branch;

  /** The infeasibility, in the steepest-edge norm, that its LP may leave. */
  double tolerance;

  /**
   * What it is ranked by, the lower the better. In a tree, the bound that it is expected to have.
   */
  double estimate;

  Node(Tableau tableau) {
    this.tableau = tableau;
  }
}
