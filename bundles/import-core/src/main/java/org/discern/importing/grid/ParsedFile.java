package org.discern.importing.grid;

import java.util.List;
import java.util.Optional;
import org.discern.api.table.Feature;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;

/**
 * All that a reader found in a file.
 *
 * @param grid empty if the file only annotates samples
 * @param features those that the reader gave whole. The grid then has only the samples' names
 */
public record ParsedFile(
    Optional<Grid> grid,
    List<SampleAttribute> annotations,
    List<Feature> features,
    Optional<String> suggestedClass,
    Limits limits,
    Diagnostics diagnostics) {
  /** The annotations, which must each be of so many samples. */
  public List<SampleAttribute> annotationsOf(int samples) {
    for (SampleAttribute annotation : annotations) {
      if (annotation.values().size() != samples) {
        throw diagnostics.refusal(
            "%s is given for %d samples, but the table has %d. Check that both are whole and belong together."
                .formatted(annotation.place(), annotation.values().size(), samples));
      }
    }
    return annotations;
  }
}
