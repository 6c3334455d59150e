package org.discern.api.discretize;

import java.util.List;
import org.discern.api.table.Samples;

/** Samples and the levels of their candidates, whose names are distinct. Immutable. */
public record DiscreteTable(Samples samples, List<DiscreteFeature> features) {
  public DiscreteTable {
    features = List.copyOf(features);
    for (DiscreteFeature feature : features) {
      if (feature.samples() != samples.size()) {
        throw new IllegalArgumentException(
            feature.candidate().name()
                + " has "
                + feature.samples()
                + " levels for "
                + samples.size()
                + " samples");
      }
    }
  }
}
