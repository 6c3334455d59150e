package org.discern.importing.features;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.importing.grid.ParsedFile;
import org.discern.importing.layout.FeaturesInRows;
import org.discern.importing.layout.Layout;
import org.discern.importing.names.Headings;
import org.discern.importing.names.NameLookup;
import org.discern.importing.values.MissingValues;

/** Decides which variables are features. Used once, since it empties the grid. */
public final class FeatureExtractor {
  /** A feature, its array, and its entries in the table's list and set. */
  private static final int FEATURE_BYTES = 120;

  private final Layout layout;
  private final Diagnostics diagnostics;
  private final Limits limits;
  private final int[] samples;
  private final ReadOptions options;
  private final List<Feature> given;
  private final ValueParser values;
  private final Set<String> ignored;
  private final Set<String> kept;
  private final Set<String> nominal;
  private final List<String> leftOut = new ArrayList<>();

  /**
   * Prepares for the given samples.
   *
   * @param otherNames what options may name beside the variables
   */
  public FeatureExtractor(
      Layout layout,
      int[] samples,
      List<String> otherNames,
      ReadOptions options,
      MissingValues missing,
      ParsedFile content) {
    this.layout = layout;
    this.samples = samples;
    this.options = options;
    limits = content.limits();
    given = content.features();
    diagnostics = layout.diagnostics;
    values = new ValueParser(layout, samples, missing);
    Supplier<List<String>> names =
        () ->
            Stream.of(
                    layout.variables(),
                    layout.grid.names(),
                    otherNames,
                    given.stream().map(Feature::name).toList())
                .flatMap(List::stream)
                .toList();
    ignored = NameLookup.listed(options, ReadOptions.IGNORE, layout.kind(), names, diagnostics);
    nominal = NameLookup.listed(options, ReadOptions.NOMINAL, layout.kind(), names, diagnostics);
    kept = NameLookup.listed(options, ReadOptions.KEEP, layout.kind(), names, diagnostics);
    kept.addAll(nominal);
    kept.addAll(options.list(ReadOptions.EXPECTED_FEATURES));
  }

  /** The features among the variables that are not taken for something else. */
  public List<Feature> without(Set<Integer> taken, OtherOutcomes outcomes) {
    List<Feature> features = new ArrayList<>();
    IntPredicate open =
        variable ->
            !taken.contains(variable)
                && !layout.namesSamples(variable)
                && layout.role(variable) != Role.IGNORED
                && !ignored.contains(layout.variables().get(variable));
    boolean screened =
        !options.has(ReadOptions.NO_CONVENTIONS) && !options.has(ReadOptions.FIRST_DEFAULTS);
    NonMeasurements others = new NonMeasurements(kept);
    Set<String> unwanted =
        others.byHeading(
            Stream.concat(
                    IntStream.range(0, layout.variables().size())
                        .filter(open)
                        .mapToObj(layout.variables()::get),
                    given.stream().map(Feature::name))
                .filter(name -> screened)
                .toList());
    List<String> leaks =
        Stream.concat(
                IntStream.range(0, layout.variables().size())
                    .filter(open)
                    .mapToObj(layout.variables()::get),
                given.stream().map(Feature::name))
            .filter(name -> outcomes.includes(name) && !kept.contains(name))
            .toList();
    if (!leaks.isEmpty()) {
      unwanted.addAll(leaks);
      leaks.forEach(name -> diagnostics.leftOut().put(name, "other outcomes"));
      diagnostics.warn(
          "Other outcomes are no features, and were left out: %s. To use one, give --keep."
              .formatted(String.join(", ", leaks)));
    }
    for (int variable = 0; variable < layout.variables().size(); variable++) {
      if (open.test(variable) && !unwanted.contains(layout.variables().get(variable))) {
        Optional<Feature> feature = feature(variable);
        if (feature.isEmpty()) {
          leftOut.add(layout.describe(variable));
          diagnostics
              .leftOut()
              .put(layout.variables().get(variable), "identifiers or descriptions");
        } else {
          Map<String, String> annotations = layout.annotations(variable);
          features.add(
              annotations.isEmpty() ? feature.get() : feature.get().withAnnotations(annotations));
          if (!limits.take(FEATURE_BYTES + 2L * Long.BYTES * annotations.size())) {
            throw diagnostics.refusal(limits.heapExceeded());
          }
        }
      }
      layout.release(variable);
    }
    boolean whole = !given.isEmpty();
    given.removeIf(
        feature -> ignored.contains(feature.name()) || unwanted.contains(feature.name()));
    given.replaceAll(feature -> MatrixFeatures.recoded(feature, layout.grid.cells(), options));
    features.addAll(given);
    given.clear();
    if (features.size() > Limits.FEATURES) {
      throw diagnostics.refusal(Limits.tooMany(Limits.FEATURES, "features"));
    }
    numberRepeatedNames(features);
    if (whole) {
      MatrixFeatures.select(features, layout.samples(), samples);
      features.replaceAll(
          feature -> nominal.contains(feature.name()) ? MatrixFeatures.nominal(feature) : feature);
    }
    if (screened) {
      others.removeByValues(features);
    }
    others.report(diagnostics);
    report(features);
    return features;
  }

  private Optional<Feature> feature(int variable) {
    String name = layout.variables().get(variable);
    boolean wanted = kept.contains(name);
    if (!wanted && isNoMeasurement(variable, name)) {
      return Optional.empty();
    }
    Role role = nominal.contains(name) ? Role.NOMINAL : layout.role(variable);
    return values.feature(
        variable, name.isEmpty() ? diagnostics.line(layout.line(variable, 0)) : name, role, wanted);
  }

  private boolean isNoMeasurement(int variable, String name) {
    Role role = layout.role(variable);
    boolean statedGene = role == Role.NUMERIC && layout instanceof FeaturesInRows;
    return role == Role.ANNOTATION
        || role == Role.NAME
        || (!statedGene
            && (Headings.identifies(name, false)
                || Headings.describes(name)
                || (role != Role.NOMINAL
                    && Headings.counts(
                        layout.samples(),
                        sample -> layout.grid.cells().number(layout.cell(variable, sample))))));
  }

  /** The second "TP53" becomes "TP53#2". */
  private void numberRepeatedNames(List<Feature> features) {
    Set<String> names = new HashSet<>(2 * features.size());
    List<Integer> repeats = new ArrayList<>();
    for (int i = 0; i < features.size(); i++) {
      if (!names.add(features.get(i).name())) {
        repeats.add(i);
      }
    }
    Map<String, Integer> counts = new HashMap<>();
    for (int i : repeats) {
      String name = features.get(i).name();
      String numbered;
      do {
        numbered = name + "#" + (1 + counts.merge(name, 1, Integer::sum));
      } while (!names.add(numbered));
      features.set(i, features.get(i).withName(numbered));
    }
    if (!repeats.isEmpty()) {
      diagnostics.warn(
          "Features whose names repeat were numbered: %s."
              .formatted(
                  Diagnostics.some(repeats.stream().map(i -> features.get(i).name()).toList())));
    }
  }

  private void report(List<Feature> features) {
    if (features.isEmpty()) {
      throw diagnostics.refusal(
          "there are no features beside the classes, names and free text. Add a %s of plain numbers or of categories for each feature."
              .formatted(layout.kind()));
    }
    values.report();
    List<String> categorical =
        features.stream().filter(Feature::nominal).map(Feature::name).toList();
    if (!categorical.isEmpty()) {
      diagnostics.assume("nominal features", Diagnostics.some(categorical));
    }
    if (!ignored.isEmpty()) {
      ignored.forEach(name -> diagnostics.leftOut().put(name, "as asked"));
      diagnostics.assume("ignored", Diagnostics.some(List.copyOf(ignored)));
    }
    if (!leftOut.isEmpty()) {
      diagnostics.warn(
          "Identifiers and descriptions are no features, and were left out: %s. To use one, give --keep."
              .formatted(Diagnostics.some(leftOut)));
    }
  }
}
