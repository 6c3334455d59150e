package org.discern.importing.features;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.names.Headings;
import org.discern.importing.names.NameLookup;

/**
 * Finds features that give the class away, as a tumour's stage does. A result that held one would
 * look perfect, and be useless for a sample whose class is not known yet.
 */
public record ClassLeaks(
    Samples samples, List<Feature> features, ReadOptions options, Diagnostics diagnostics) {
  private static final int MOST_STEPS = 12;

  /** Chance may give such a feature in one table of so many. */
  private static final int TABLES_PER_ACCIDENT = 100;

  private static final Pattern GENOTYPE = Pattern.compile("[ABCGTDI012]([/|]?[ABCGTDI012])?");

  /** Takes them out of the list. What may be a true marker that is either on or off stays. */
  public void leaveOut() {
    int largestClass = samples.classSizes().values().stream().max(Integer::compare).orElse(0);
    List<String> copies = new ArrayList<>();
    List<String> markers = new ArrayList<>();
    for (Feature feature : features) {
      // Zero can stand for one class at most.
      if (samples.classNames().size() > 1
          && feature.stored() >= samples.size() - largestClass
          && !NameLookup.isListed(options, ReadOptions.KEEP, feature.name())) {
        Set<Double> steps = stepsWithinClasses(feature, largestClass);
        if (!steps.isEmpty() && isCopy(feature, steps)) {
          copies.add(feature.name());
        } else if (steps.size() == samples.classNames().size()) {
          markers.add(feature.name());
        }
      }
    }
    if (!copies.isEmpty() && copies.size() < features.size()) {
      features.removeIf(feature -> copies.contains(feature.name()));
      copies.forEach(name -> diagnostics.leftOut().put(name, "copies of the class"));
      diagnostics.warn(
          "Each value of these occurs in one class alone, so they give the class away, and were left out: %s. If one is a measurement, give it to --keep."
              .formatted(Diagnostics.someQuoted(copies)));
    }
    if (!markers.isEmpty()) {
      diagnostics.warn(
          "These features have one value for each class, and were kept as perfect markers: %s. If one is the class under another name, give it to --ignore."
              .formatted(Diagnostics.someQuoted(markers)));
    }
  }

  /** Its few values if each occurs in one class alone, and that is beyond chance; else none. */
  private Set<Double> stepsWithinClasses(Feature feature, int largestClass) {
    Map<Double, Integer> classOf = new HashMap<>();
    int known = 0;
    int most = Math.max(MOST_STEPS, 3 * samples.classNames().size());
    for (int sample = 0; sample < samples.size(); sample++) {
      double value = feature.value(sample);
      int own = samples.classOf(sample);
      if (!Double.isNaN(value)) {
        known++;
        if (value % 1 != 0
            || classOf.computeIfAbsent(value, first -> own) != own
            || classOf.size() > most) {
          return Set.of();
        }
      }
    }
    double surprise = (known - classOf.size()) * Math.log((double) samples.size() / largestClass);
    boolean beyondChance =
        surprise > Math.log((double) TABLES_PER_ACCIDENT * features.size())
            || (known >= 3 * classOf.size() && (feature.nominal() || isNamedLikeClasses(feature)));
    return beyondChance && Set.copyOf(classOf.values()).size() > 1 ? classOf.keySet() : Set.of();
  }

  /** A measurement is on a scale that other features have too, or has just two values. */
  private boolean isCopy(Feature feature, Set<Double> steps) {
    if (isNamedLikeClasses(feature) || feature.categories().equals(samples.classNames())) {
      return true;
    } else if (steps.size() <= 2) {
      return false;
    }
    List<Feature> others =
        features.stream().filter(other -> !other.name().equals(feature.name())).toList();
    return feature.nominal()
        ? !feature.categories().stream().allMatch(GENOTYPE.asMatchPredicate())
            && others.stream()
                .noneMatch(
                    other ->
                        other.categories().stream().filter(feature.categories()::contains).count()
                            > 1)
        : 2 * others.stream().filter(ClassLeaks::hasFractions).count() > others.size();
  }

  private static boolean isNamedLikeClasses(Feature feature) {
    return Headings.classRank(feature.name()) > 0 || Headings.namesStages(feature.name());
  }

  private static boolean hasFractions(Feature feature) {
    return IntStream.range(0, feature.stored())
        .anyMatch(j -> Math.abs(feature.storedValue(j) % 1) > 0);
  }
}
