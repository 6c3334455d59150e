package org.discern.engine.result;

import java.util.List;
import java.util.Optional;

/**
 * The certificate of the search behind one bound.
 *
 * @param steps its lines, if it is small
 * @param file where it was written, if it was
 */
public record SearchProof(List<String> steps, Optional<String> file) {
  public static final SearchProof NONE = new SearchProof(List.of(), Optional.empty());

  public SearchProof {
    steps = List.copyOf(steps);
  }
}
