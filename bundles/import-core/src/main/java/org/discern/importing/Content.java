package org.discern.importing;

import java.util.List;
import java.util.Optional;

/**
 * All that a reader found in a file.
 *
 * @param grid empty if the file only annotates samples
 */
record Content(
    Optional<Grid> grid,
    List<Attribute> annotations,
    Optional<String> suggestedClass,
    Limits limits,
    Findings findings) {
  /** The annotations, which must each be of so many samples. */
  List<Attribute> annotationsOf(int samples) {
    for (Attribute annotation : annotations) {
      if (annotation.values().size() != samples) {
        throw findings.refusal(
            "%s is given for %d samples, but the table has %d. Check that both are whole and belong together."
                .formatted(annotation.place(), annotation.values().size(), samples));
      }
    }
    return annotations;
  }
}
