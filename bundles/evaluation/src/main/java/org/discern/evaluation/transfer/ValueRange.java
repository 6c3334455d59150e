package org.discern.evaluation.transfer;

import java.util.List;
import org.discern.api.table.Feature;

/**
 * What kind of numbers a table holds.
 *
 * @param negative whether some value is below 0 or infinite, and so is no count nor its logarithm
 * @param linear whether they are whole numbers, or too large to be logarithms
 */
record ValueRange(boolean negative, boolean linear, double shareOfZeros) {
  static ValueRange of(List<Feature> features) {
    double greatest = 0;
    boolean whole = true;
    long cells = 0;
    long positive = 0;
    for (Feature feature : features) {
      cells += feature.nominal() ? 0 : feature.samples();
      for (int j = 0; j < feature.stored() && !feature.nominal(); j++) {
        double value = feature.storedValue(j);
        if (value < 0 || value == Double.POSITIVE_INFINITY) {
          return new ValueRange(true, false, 0);
        } else if (value > 0) {
          positive++;
          whole &= value == Math.rint(value);
          greatest = value > greatest ? value : greatest;
        }
      }
    }
    return new ValueRange(
        false, whole || greatest > 2 * Depth.GREATEST_LOGARITHM, 1 - (double) positive / cells);
  }
}
