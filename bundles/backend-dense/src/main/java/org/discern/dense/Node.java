package org.discern.dense;

/** An open part of the search: a tableau that was branched and is not yet solved. */
final class Node {
  final Tableau tableau;

  /** The branch that made it, for learning its gain; the key is negative once that is done. */
  int key = -1;

  double distance;

  /** The bound that it is expected to have once solved. */
  double promise;

  Node(Tableau tableau) {
    this.tableau = tableau;
  }
}
