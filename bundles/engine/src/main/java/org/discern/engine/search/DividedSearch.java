package org.discern.engine.search;

import java.util.Optional;
import org.discern.api.selection.Service;

/**
 * Counts the parts of a divided search that have not been searched to their end. So a part that is
 * lost on the way keeps the others from adding up to a proof. For the job's thread alone.
 */
final class DividedSearch {
  private final Service backend;
  private int open = 1;

  DividedSearch(Service backend) {
    this.backend = backend;
  }

  void addPart() {
    open++;
  }

  /** Notes that a part holds no answer. Gives the backend, once it has said that of all parts. */
  Optional<Service> closePart() {
    open--;
    return open == 0 ? Optional.of(backend) : Optional.empty();
  }
}
