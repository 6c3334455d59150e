package org.discern.report.json;

import java.util.Map;
import org.discern.api.table.Samples;

/** The size of the table that a result was made from. */
public record Shape(int samples, Map<String, Integer> classes, int featuresRead) {
  public static Shape of(Samples samples, int featuresRead) {
    return new Shape(samples.size(), samples.classSizes(), featuresRead);
  }
}
