package org.discern.audit.sets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;

/** The level of some features in every sample, worked out from the table's own values. */
final class Levels {
  private static final short MISSING = DiscreteFeature.MISSING;

  private final short[][] bySample;

  private Levels(short[][] bySample) {
    this.bySample = bySample;
  }

  /** Applies rules that were fitted on this table. */
  static Levels of(Table table, List<Candidate> rules) {
    Map<String, Feature> columns = new HashMap<>();
    for (Feature feature : table.features()) {
      columns.put(feature.name(), feature);
    }
    short[][] bySample = new short[table.samples().size()][rules.size()];
    for (int j = 0; j < rules.size(); j++) {
      Candidate rule = rules.get(j);
      Feature column = Objects.requireNonNull(columns.get(rule.feature()));
      Feature subtracted = rule.subtracted() == null ? null : columns.get(rule.subtracted());
      for (int sample = 0; sample < bySample.length; sample++) {
        double value = column.value(sample) - (subtracted == null ? 0 : subtracted.value(sample));
        bySample[sample][j] = level(rule, column, value);
      }
    }
    return new Levels(bySample);
  }

  private static short level(Candidate rule, Feature column, double value) {
    if (Double.isNaN(value)) {
      return MISSING;
    }
    if (rule.nominal()) {
      return (short) rule.categories().indexOf(column.categories().get((int) value));
    }
    short level = 0;
    while (level < rule.cuts().size() && value > rule.cuts().get(level)) {
      level++;
    }
    return level;
  }

  int level(int sample, int feature) {
    return bySample[sample][feature];
  }

  boolean separates(int feature, int first, int second) {
    return differ(bySample[first][feature], bySample[second][feature]) == 1;
  }

  boolean joins(int feature, int first, int second) {
    return agree(bySample[first][feature], bySample[second][feature]) == 1;
  }

  /** The number of features that separate two samples. */
  int separating(int first, int second) {
    short[] a = bySample[first];
    short[] b = bySample[second];
    int count = 0;
    for (int j = 0; j < a.length; j++) {
      count += differ(a[j], b[j]);
    }
    return count;
  }

  /** The number of features that join two samples. */
  int joining(int first, int second) {
    short[] a = bySample[first];
    short[] b = bySample[second];
    int count = 0;
    for (int j = 0; j < a.length; j++) {
      count += agree(a[j], b[j]);
    }
    return count;
  }

  // These give 1 or 0 by arithmetic. A branch on the levels is guessed wrong half the time.

  private static int differ(short a, short b) {
    return bothKnown(a, b) & unequal(a, b);
  }

  private static int agree(short a, short b) {
    return bothKnown(a, b) & (1 - unequal(a, b));
  }

  /** Only a missing level has its sign bit set. */
  private static int bothKnown(short a, short b) {
    return 1 - ((a | b) >>> 31);
  }

  private static int unequal(short a, short b) {
    return ((a - b) | (b - a)) >>> 31;
  }
}
