package org.discern.engine.result;

import java.util.Optional;
import org.discern.evaluation.result.Prediction;

/**
 * The class of one sample. A distance is the number of chosen features in which two samples differ.
 *
 * @param row the sample's row in its table, from 0
 * @param predicted empty if nothing speaks for one class over another
 * @param margin how much further the nearest training sample of any other class is; 0 in a tie
 * @param distance to the nearest training sample
 * @param nearest that sample's name; empty if no class is predicted
 * @param known the number of chosen features that have a level in this sample
 */
public record NearestMatch(
    int row,
    Optional<String> predicted,
    double margin,
    double distance,
    Optional<String> nearest,
    int known)
    implements Prediction {
  /** For a sample that cannot be compared with any other. */
  public static NearestMatch none(int row) {
    return new NearestMatch(row, Optional.empty(), 0, 0, Optional.empty(), 0);
  }
}
