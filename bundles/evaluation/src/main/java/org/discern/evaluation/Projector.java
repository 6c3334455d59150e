package org.discern.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Projection;

/** Finds a set's features in another table by name, and gives them the set's levels. Used once. */
final class Projector {
  /** With fewer features, a sample may well be at the same end of them all. */
  private static final int TELLING_FEATURES = 8;

  private final DiscreteTable training;
  private final Table table;
  private final Map<String, Feature> byName = new HashMap<>();
  private final Set<String> absent = new LinkedHashSet<>();
  private final Set<String> unseen = new LinkedHashSet<>();

  Projector(DiscreteTable training, Table table) {
    this.training = training;
    this.table = table;
    table.features().forEach(feature -> byName.put(feature.name(), feature));
  }

  Projection project() {
    if (table.samples().size() == 0) {
      throw DiscernException.input(table.origin().name() + " has no samples.");
    }
    List<Candidate> set = training.features().stream().map(DiscreteFeature::candidate).toList();
    DiscreteTable levels =
        new DiscreteTable(table.samples(), set.stream().map(this::levels).toList());
    long lost = set.stream().filter(this::lost).count();
    if (lost == set.size()) {
      throw DiscernException.input(
          "%s lacks what every feature of the result needs: %s.\nFeatures are matched by their exact names, and the table's are %s."
              .formatted(
                  table.origin().name(),
                  Names.some(absent),
                  Names.some(table.features().stream().map(Feature::name).toList())));
    }
    List<String> warnings = new ArrayList<>();
    if (lost > 0) {
      warnings.add(
          "%s lacks %s. So %d of the result's %d features count as missing in every sample."
              .formatted(table.origin().name(), Names.some(absent), lost, set.size()));
    }
    if (!unseen.isEmpty()) {
      warnings.add(
          "A category that no training sample has counts as missing: " + Names.some(unseen) + ".");
    }
    List<String> offScale = atOneEnd(levels);
    if (!offScale.isEmpty() && atOneEnd(training).isEmpty()) {
      warnings.add(
          "Unlike any training sample, these lie below every cut or above every cut: %s. Check that the table is on the scale of the training table."
              .formatted(Names.some(offScale)));
    }
    return new Projection(
        training, table.origin(), table.features().size(), levels, List.copyOf(absent), warnings);
  }

  private boolean lost(Candidate candidate) {
    return absent.contains(candidate.feature()) || absent.contains(candidate.subtracted());
  }

  private DiscreteFeature levels(Candidate candidate) {
    short[] levels = new short[table.samples().size()];
    Arrays.fill(levels, DiscreteFeature.MISSING);
    if (candidate.nominal()) {
      find(candidate.feature())
          .ifPresent(feature -> categorise(feature, candidate.categories(), levels));
      return new DiscreteFeature(candidate, levels);
    }
    double[] values = numbers(candidate.feature());
    String subtracted = candidate.subtracted();
    if (subtracted != null) {
      double[] others = numbers(subtracted);
      Arrays.setAll(values, row -> values[row] - others[row]);
    }
    for (int row = 0; row < levels.length; row++) {
      double value = values[row];
      if (!Double.isNaN(value)) {
        levels[row] = (short) candidate.cuts().stream().filter(cut -> cut < value).count();
      }
    }
    return new DiscreteFeature(candidate, levels);
  }

  private Optional<Feature> find(String name) {
    if (!byName.containsKey(name)) {
      absent.add(name);
    }
    return Optional.ofNullable(byName.get(name));
  }

  private double[] numbers(String name) {
    Optional<Feature> feature = find(name);
    if (feature.filter(Feature::nominal).isPresent()) {
      throw DiscernException.input(
          "%s: %s is numeric in the result, but here it holds text: %s.\nMake those cells numbers, or empty."
              .formatted(
                  table.origin().name(),
                  name,
                  Names.some(
                      feature.get().categories().stream()
                          .sorted(Comparator.comparing(text -> !Double.isNaN(number(text))))
                          .toList())));
    }
    return feature
        .map(Feature::values)
        .orElseGet(
            () -> DoubleStream.generate(() -> Double.NaN).limit(table.samples().size()).toArray());
  }

  private void categorise(Feature feature, List<String> categories, short[] levels) {
    for (int row = 0; row < levels.length; row++) {
      double value = feature.value(row);
      if (Double.isNaN(value)) {
        continue;
      }
      String text =
          feature.nominal() ? feature.categories().get((int) value) : Double.toString(value);
      int level = feature.nominal() ? categories.indexOf(text) : spelling(value, categories);
      if (level < 0) {
        unseen.add(feature.name() + " = " + text);
      } else {
        levels[row] = (short) level;
      }
    }
  }

  /**
   * Of 1, 2 and "more", a table may hold only the numbers. The one category that spells a number,
   * or -1.
   */
  private static int spelling(double value, List<String> categories) {
    int[] levels =
        IntStream.range(0, categories.size())
            .filter(level -> number(categories.get(level)) == value)
            .toArray();
    return levels.length == 1 ? levels[0] : -1;
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The samples whose numeric features are all in the lowest level, or all in the highest. */
  private static List<String> atOneEnd(DiscreteTable levels) {
    List<String> names = new ArrayList<>();
    for (int row = 0; row < levels.samples().size(); row++) {
      int known = 0;
      int lowest = 0;
      int highest = 0;
      for (DiscreteFeature feature : levels.features()) {
        if (!feature.candidate().nominal() && feature.level(row) != DiscreteFeature.MISSING) {
          known++;
          lowest += feature.level(row) == 0 ? 1 : 0;
          highest += feature.level(row) == feature.candidate().levels() - 1 ? 1 : 0;
        }
      }
      if (known >= TELLING_FEATURES && Math.max(lowest, highest) == known) {
        names.add(levels.samples().names().get(row));
      }
    }
    return names;
  }
}
