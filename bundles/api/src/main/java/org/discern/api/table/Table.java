package org.discern.api.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Samples and their features as they were read. Feature names are distinct. Immutable. */
public record Table(Samples samples, List<Feature> features, Origin origin) {
  public Table {
    features = List.copyOf(features);
    Set<String> names = new HashSet<>();
    for (Feature feature : features) {
      if (feature.samples() != samples.size()) {
        throw new IllegalArgumentException(
            feature.name()
                + " has "
                + feature.samples()
                + " values for "
                + samples.size()
                + " samples");
      }
      if (!names.add(feature.name())) {
        throw new IllegalArgumentException("two features are named " + feature.name());
      }
    }
  }

  /** The number of missing values. */
  public long missing() {
    long missing = 0;
    for (Feature feature : features) {
      for (int position = 0; position < feature.stored(); position++) {
        missing += Double.isNaN(feature.storedValue(position)) ? 1 : 0;
      }
    }
    return missing;
  }

  /** The table of the given samples, in that order. */
  public Table select(int[] rows) {
    RowSelection selection = new RowSelection(rows, samples.size());
    return new Table(
        samples.select(rows),
        features.stream().map(feature -> feature.select(selection)).toList(),
        origin);
  }
}
