package org.discern.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.Discretizer;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.jspecify.annotations.Nullable;

/** Gives one feature or difference after another its levels. For use by one thread. */
final class FeatureFitter {
  private static final Message CHOOSE_ANOTHER =
      Message.of("Choose another with ", Message.option("discretizer"));

  private final Discretizer discretizer;
  private final int classCount;
  private final SortedColumn sorted;
  private final double[] column;
  private final short[] levels;

  FeatureFitter(Samples samples, Discretizer discretizer) {
    this.discretizer = discretizer;
    classCount = samples.classNames().size();
    sorted = new SortedColumn(samples);
    column = new double[samples.size()];
    levels = new short[samples.size()];
  }

  /**
   * Empty if the feature is left with one level.
   *
   * @param order the samples that have a value, by rising value, if that is known
   */
  Optional<DiscreteFeature> fit(Feature feature, int @Nullable [] order) {
    if (feature.nominal()) {
      return passThrough(feature);
    }
    Arrays.fill(column, 0);
    for (int j = 0; j < feature.stored(); j++) {
      column[feature.storedSample(j)] = feature.storedValue(j);
    }
    if (order == null) {
      sorted.sort(column);
    } else {
      sorted.arrange(column, order);
    }
    return cut(feature, null);
  }

  /** The difference is missing where either value is, and where both are the same infinity. */
  Optional<DiscreteFeature> fitDifference(Feature feature, Feature subtracted) {
    for (int sample = 0; sample < column.length; sample++) {
      column[sample] = feature.value(sample) - subtracted.value(sample);
    }
    sorted.sort(column);
    return cut(feature, subtracted.name());
  }

  /** A category that no sample has, as in part of a table, gets no level. */
  private Optional<DiscreteFeature> passThrough(Feature feature) {
    BitSet present = new BitSet();
    for (int sample = 0; sample < levels.length; sample++) {
      if (!Double.isNaN(feature.value(sample))) {
        present.set((int) feature.value(sample));
      }
    }
    if (present.cardinality() < 2) {
      return Optional.empty();
    }
    requireFewLevels(
        feature.name(), present.cardinality(), Message.of("Remove it from the table."));
    List<String> categories = new ArrayList<>();
    short[] levelOf = new short[present.length()];
    for (int code = present.nextSetBit(0); code >= 0; code = present.nextSetBit(code + 1)) {
      levelOf[code] = (short) categories.size();
      categories.add(feature.categories().get(code));
    }
    for (int sample = 0; sample < levels.length; sample++) {
      double code = feature.value(sample);
      levels[sample] = Double.isNaN(code) ? DiscreteFeature.MISSING : levelOf[(int) code];
    }
    return Optional.of(
        new DiscreteFeature(
            new Candidate(feature.name(), null, List.of(), categories, feature.annotations()),
            levels));
  }

  private Optional<DiscreteFeature> cut(Feature feature, @Nullable String subtracted) {
    if (!sorted.varies()) {
      return Optional.empty();
    }
    double[] cuts = checkedCuts(feature, subtracted);
    if (cuts.length == 0 || !assignLevels(cuts)) {
      return Optional.empty();
    }
    List<Double> boxed = new ArrayList<>(cuts.length);
    for (double cut : cuts) {
      boxed.add(cut);
    }
    Map<String, String> annotations = subtracted == null ? feature.annotations() : Map.of();
    return Optional.of(
        new DiscreteFeature(
            new Candidate(feature.name(), subtracted, boxed, List.of(), annotations), levels));
  }

  /** The discretizer may be a third party's, so nothing that it promises is taken on trust. */
  private double[] checkedCuts(Feature feature, @Nullable String subtracted) {
    double[] cuts;
    try {
      cuts = discretizer.cuts(sorted.values(), sorted.classes(), classCount);
    } catch (RuntimeException | LinkageError e) {
      throw broken("failed (" + e + ")", name(feature, subtracted), e);
    }
    if (cuts == null) {
      throw broken("returned null", name(feature, subtracted), null);
    }
    for (int i = 0; i < cuts.length; i++) {
      if (!Double.isFinite(cuts[i]) || (i > 0 && cuts[i] <= cuts[i - 1])) {
        throw broken(
            "returned cuts that are not finite and strictly ascending (" + cuts[i] + ")",
            name(feature, subtracted),
            null);
      }
    }
    if (cuts.length > 0) {
      requireFewLevels(name(feature, subtracted), cuts.length + 1, Message.of(CHOOSE_ANOTHER, "."));
    }
    return cuts;
  }

  /** Returns whether the samples fall in more than one level. */
  private boolean assignLevels(double[] cuts) {
    int lowest = cuts.length;
    int highest = 0;
    for (int sample = 0; sample < column.length; sample++) {
      if (Double.isNaN(column[sample])) {
        levels[sample] = DiscreteFeature.MISSING;
      } else {
        int level = cutsBelow(cuts, column[sample]);
        levels[sample] = (short) level;
        lowest = Math.min(lowest, level);
        highest = Math.max(highest, level);
      }
    }
    return lowest < highest;
  }

  /** Not {@link Arrays#binarySearch}, which tells -0.0 from 0.0. */
  private static int cutsBelow(double[] cuts, double value) {
    int low = 0;
    int high = cuts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cuts[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static void requireFewLevels(String name, int count, Message advice) {
    if (count > DiscreteFeature.MAX_LEVELS) {
      throw DiscernException.input(
          name,
          " would have ",
          count,
          " levels, and the limit is ",
          DiscreteFeature.MAX_LEVELS,
          ". ",
          advice);
    }
  }

  private DiscernException broken(String fault, String name, @Nullable Throwable cause) {
    return new DiscernException(
        DiscernException.Kind.FAILURE,
        Message.of(
            "the discretizer %s %s on %s. ".formatted(discretizer.id(), fault, name),
            CHOOSE_ANOTHER,
            ", and tell its author."),
        cause);
  }

  private static String name(Feature feature, @Nullable String subtracted) {
    return subtracted == null ? feature.name() : feature.name() + "-" + subtracted;
  }
}
