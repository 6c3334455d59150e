package org.discern.engine;

import org.discern.api.selection.Service;

/**
 * Counts the parts of a divided search that have not been searched to their end. So a part that is
 * lost on the way keeps the others from adding up to a proof. For the job's thread alone.
 */
final class Division {
  final Service backend;
  private int open = 1;

  Division(Service backend) {
    this.backend = backend;
  }

  void addPart() {
    open++;
  }

  /** Notes that a part holds no answer, and says whether that is now known of all. */
  boolean closePart() {
    return --open == 0;
  }
}
