package org.discern.evaluation.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.internal.table.FeatureIndex;
import org.discern.internal.table.Names;
import org.jspecify.annotations.Nullable;

/**
 * A reference's features in a new table, under their training names and with their training
 * categories. One that the table lacks, and a category that training lacks, is missing.
 *
 * @param features in the order of the reference's
 * @param controls likewise; none if the table lacks most
 * @param notes what the user should know, each a full sentence
 */
public record FeatureMatch(
    Table table,
    List<Feature> features,
    List<Feature> controls,
    List<String> absent,
    List<String> notes) {
  /** Losing one feature of five has cost 20 points of accuracy. */
  private static final double TOO_MUCH = 0.2 - 1e-9;

  private static final Pattern GENOTYPE = Pattern.compile("[ABCGTDI][/| _:-]?[ABCGTDI]");

  /**
   * Finds the features.
   *
   * @param weights for each class, how much it rests on each feature; none if on all alike
   * @throws DiscernException if a match is ambiguous, a number has become text, or much is lost
   */
  public static FeatureMatch of(TrainingReference reference, Table table, List<double[]> weights) {
    if (table.samples().size() == 0) {
      throw DiscernException.input(table.origin().name() + " has no samples.");
    }
    FeatureIndex index = new FeatureIndex(table.features());
    Map<String, Feature> found = find(reference.features(), index, table.origin().name());
    Set<String> unseen = new LinkedHashSet<>();
    List<Feature> features =
        reference.features().stream()
            .map(wanted -> asTrained(wanted, found.get(wanted.name()), table, unseen))
            .toList();
    List<String> absent =
        reference.features().stream()
            .map(Marginal::name)
            .filter(name -> !found.containsKey(name))
            .toList();
    List<String> renamed = new ArrayList<>();
    found.forEach(
        (name, feature) ->
            renamed.addAll(
                name.equals(feature.name()) ? List.of() : List.of(name + " as " + feature.name())));
    List<String> notes = new ArrayList<>();
    note(notes, "Some features were found under other names: ", renamed);
    note(
        notes,
        table.origin().name() + " lacks these features, which count as missing in every sample: ",
        absent);
    note(notes, "A category that no training sample has counts as missing: ", unseen);
    FeatureMatch match =
        new FeatureMatch(
            table, features, controls(reference, index, table), absent, List.copyOf(notes));
    match.requireEnough(reference, weights, index, unseen);
    return match;
  }

  private static void note(List<String> notes, String lead, Collection<String> names) {
    if (!names.isEmpty()) {
      notes.add(lead + Names.some(names) + ".");
    }
  }

  private static Map<String, Feature> find(List<Marginal> wanted, FeatureIndex index, String file) {
    Set<String> own = wanted.stream().map(Marginal::name).collect(Collectors.toSet());
    Map<String, Feature> found = new LinkedHashMap<>();
    Map<Feature, String> takenBy = new HashMap<>();
    for (Marginal marginal : wanted) {
      String name = marginal.name();
      List<Feature> matches = index.find(name, marginal.annotations());
      if (matches.size() > 1) {
        throw ambiguous(
            file,
            name + " may be any of " + Names.some(matches.stream().map(Feature::name).toList()));
      }
      for (Feature match : matches) {
        String rival = takenBy.putIfAbsent(match, name);
        if (rival == null) {
          found.put(name, match);
        } else if (!own.contains(match.name())) {
          throw ambiguous(file, match.name() + " may be " + rival + " or " + name);
        } else if (name.equals(match.name())) {
          found.remove(rival);
          found.put(name, match);
        }
      }
    }
    return found;
  }

  private static DiscernException ambiguous(String file, String doubt) {
    return DiscernException.input(
        file + ": " + doubt + ". Give the right one the name that it has in the training table.");
  }

  private static List<Feature> controls(
      TrainingReference reference, FeatureIndex index, Table table) {
    List<Feature> controls = new ArrayList<>();
    int present = 0;
    for (Marginal control : reference.controls()) {
      List<Feature> matches = index.find(control.name(), control.annotations());
      boolean usable = matches.size() == 1 && !matches.get(0).nominal();
      controls.add(usable ? matches.get(0) : missing(control.name(), table));
      present += usable ? 1 : 0;
    }
    return 2 * present > controls.size() ? List.copyOf(controls) : List.of();
  }

  private static Feature missing(String name, Table table) {
    return Feature.numeric(
        name, DoubleStream.generate(() -> Double.NaN).limit(table.samples().size()).toArray());
  }

  private static Feature asTrained(
      Marginal wanted, @Nullable Feature found, Table table, Set<String> unseen) {
    if (found == null) {
      return missing(wanted.name(), table);
    } else if (!wanted.nominal() && found.nominal()) {
      throw DiscernException.input(
          "%s: %s is a number in the result, but here it holds text: %s.\nMake those cells numbers, or name the words with "
              .formatted(
                  table.origin().name(),
                  found.name(),
                  Names.some(
                      found.categories().stream()
                          .sorted(Comparator.comparing(text -> number(text).isPresent()))
                          .toList())),
          Message.option("missing", "WORDS"),
          ".");
    } else if (!wanted.nominal()) {
      return found.withName(wanted.name());
    }
    Map<Double, Optional<String>> spellings = new HashMap<>();
    List<@Nullable String> categories = new ArrayList<>();
    for (double value : found.values()) {
      categories.add(
          Double.isNaN(value)
              ? null
              : spellings
                  .computeIfAbsent(value, first -> category(wanted, found, value, unseen))
                  .orElse(null));
    }
    return Feature.nominal(wanted.name(), categories);
  }

  /** Categories that look like numbers are read as numbers in a table that has no others. */
  private static Optional<String> category(
      Marginal wanted, Feature found, double value, Set<String> unseen) {
    String text = found.nominal() ? found.categories().get((int) value) : Double.toString(value);
    List<String> same =
        found.nominal() && wanted.categories().contains(text)
            ? List.of(text)
            : wanted.categories().stream()
                .filter(category -> meaning(category).equals(meaning(text)))
                .toList();
    if (same.size() != 1) {
      unseen.add(wanted.name() + " = " + text);
    }
    return same.size() == 1 ? Optional.of(same.get(0)) : Optional.empty();
  }

  /** The same for 1 and 1.0, for Yes and yes, and for the genotypes AG, A/G and G|A. */
  private static String meaning(String category) {
    if (GENOTYPE.matcher(category).matches()) {
      char first = category.charAt(0);
      char last = category.charAt(category.length() - 1);
      return first < last ? "" + first + last : "" + last + first;
    }
    // Aa and aa are two genotypes.
    return number(category)
        .map(String::valueOf)
        .orElse(
            category.length() > 2 || category.equalsIgnoreCase("no")
                ? category.toLowerCase(Locale.ROOT).replace('|', '/')
                : category);
  }

  private static Optional<Double> number(String text) {
    return Optional.of(text)
        .filter(any -> text.matches("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?"))
        .map(Double::valueOf);
  }

  private void requireEnough(
      TrainingReference reference, List<double[]> weights, FeatureIndex index, Set<String> unseen) {
    double[] lost = lostShares(reference, !unseen.isEmpty());
    double[] overall = new double[lost.length];
    weights.forEach(ofClass -> Arrays.setAll(overall, f -> overall[f] + ofClass[f]));
    double share = Math.max(DoubleStream.of(lost).average().orElse(0), weighted(lost, overall));
    double ofOneClass =
        weights.stream().mapToDouble(ofClass -> weighted(lost, ofClass)).max().orElse(0);
    if (share < TOO_MUCH && ofOneClass < 2 * TOO_MUCH) {
      return;
    }
    List<String> causes = new ArrayList<>();
    for (String name : absent.stream().limit(8).toList()) {
      List<String> near =
          index.nearMisses(name).stream()
              .filter(other -> features.stream().noneMatch(own -> own.name().equals(other)))
              .toList();
      causes.add(
          name + " is absent" + (near.isEmpty() ? "" : "; near to it: " + String.join(", ", near)));
    }
    note(
        causes,
        "often empty: ",
        IntStream.range(0, lost.length)
            .filter(f -> lost[f] > 0.1)
            .mapToObj(f -> features.get(f).name())
            .filter(name -> !absent.contains(name))
            .toList());
    note(causes, "categories that no training sample has: ", unseen);
    throw DiscernException.input(
        "%s lacks %d%% of what the result rests on%s, so its classes could not be trusted:\n  %s\n"
            .formatted(
                table.origin().name(),
                Math.round(100 * (share < TOO_MUCH ? ofOneClass : share)),
                share < TOO_MUCH ? " for one class" : "",
                String.join("\n  ", causes)),
        absent.size() == lost.length
            ? "Its own features are "
                + Names.some(table.features().stream().map(Feature::name).toList())
                + ". "
            : "",
        "Name and spell them as the training table does, or choose the features again with these in ",
        Message.option("exclude"),
        ".");
  }

  /**
   * For each feature, the share of samples that lack it, beyond what a training class did. A sample
   * that is empty gets no class anyway, and does not count. A panel of version 0.1 does not say how
   * many numbers were missing.
   */
  private double[] lostShares(TrainingReference reference, boolean anyUnseen) {
    int[] missing = new int[features.size()];
    int[] ofSample = new int[table.samples().size()];
    for (int f = 0; f < missing.length; f++) {
      Feature feature = features.get(f);
      for (int j = 0; j < feature.stored(); j++) {
        if (Double.isNaN(feature.storedValue(j))) {
          missing[f]++;
          ofSample[feature.storedSample(j)]++;
        }
      }
    }
    long blank =
        anyUnseen ? 0 : IntStream.of(ofSample).filter(count -> count == missing.length).count();
    double samples = Math.max(1, ofSample.length - blank);
    double[] lost = new double[missing.length];
    for (int f = 0; f < lost.length; f++) {
      List<List<Integer>> counts = reference.features().get(f).counts();
      double usual =
          reference.correlations().isEmpty() && !reference.features().get(f).nominal()
              ? 1
              : IntStream.range(0, counts.size())
                  .filter(c -> reference.sizes().get(c) > 0)
                  .mapToDouble(
                      c ->
                          1
                              - counts.get(c).stream().mapToDouble(count -> count).sum()
                                  / reference.sizes().get(c))
                  .max()
                  .orElse(0);
      lost[f] =
          absent.contains(features.get(f).name())
              ? 1
              : Math.max(
                  0,
                  (missing[f] - blank) / samples
                      - usual
                      - 3 * Math.sqrt(usual * (1 - usual) / samples));
    }
    return lost;
  }

  private static double weighted(double[] lost, double[] weights) {
    double total = DoubleStream.of(weights).sum();
    return total > 0
        ? IntStream.range(0, lost.length).mapToDouble(f -> lost[f] * weights[f]).sum() / total
        : 0;
  }
}
