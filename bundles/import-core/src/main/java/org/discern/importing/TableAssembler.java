package org.discern.importing;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.api.table.TableSink;
import org.discern.importing.conventions.Conventions;
import org.discern.importing.conventions.GridEditor;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.importing.features.FeatureExtractor;
import org.discern.importing.features.Normalization;
import org.discern.importing.grid.Grid;
import org.discern.importing.grid.ParsedFile;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.layout.AttributeFinder;
import org.discern.importing.layout.ClassLabels;
import org.discern.importing.layout.EmptyClasses;
import org.discern.importing.layout.FeaturesInRows;
import org.discern.importing.layout.Layout;
import org.discern.importing.layout.Orientation;
import org.discern.importing.layout.SamplesInRows;
import org.discern.importing.names.NameLookup;
import org.discern.importing.samplesheet.JoinedSheet;
import org.discern.importing.samplesheet.SampleSheet;
import org.discern.importing.values.MissingValues;
import org.jspecify.annotations.Nullable;

/** Makes a table of what was read: first the samples and their classes, and then the features. */
final class TableAssembler {
  private final ParsedFile content;
  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final MissingValues missing;
  private final Layout layout;
  private final JoinedSheet sheet;
  private final Optional<String> suggestedClass;
  private final List<SampleAttribute> annotations;

  TableAssembler(ParsedFile content, Optional<SampleSheet> sampleSheet, ReadOptions options) {
    this.content = content;
    this.options = options;
    diagnostics = content.diagnostics();
    missing = new MissingValues(options);
    Grid read =
        content
            .grid()
            .orElseThrow(
                () ->
                    diagnostics.refusal(
                        "this file has classes but no features. Name the table first, and give this file to ",
                        option(ReadOptions.LABELS),
                        "."));
    if (read.height() == 0) {
      throw diagnostics.refusal(
          content.annotations().isEmpty()
              ? "there is a header but no rows below it. Check that the file is whole."
              : Message.of(
                  "the file describes samples, but its table is empty. Get the values, which GEO keeps in a supplementary file for sequencing, and give this file to ",
                  option(ReadOptions.LABELS),
                  "."));
    }
    read.cells().notation().report(diagnostics);
    GridEditor editor = new GridEditor(content, read, sampleSheet, options);
    Conventions.applyToTable(editor);
    Grid grid = editor.grid();
    warnOfCommentedRows(grid);
    TableSink.Rows rows =
        Orientation.of(grid, editor.impliedRows(), sampleSheet, options, diagnostics);
    Conventions.applyToFeatures(editor, rows);
    grid.cells().seal();
    suggestedClass = editor.suggestedClass();
    if (rows == TableSink.Rows.SAMPLES) {
      layout = new SamplesInRows(grid, sampleSheet, options, diagnostics);
      annotations = content.annotationsOf(grid.height());
    } else {
      FeaturesInRows transposed = new FeaturesInRows(grid, options, diagnostics);
      layout = transposed;
      annotations = transposed.annotationsOfSamples(content);
    }
    if (layout.samples() > Limits.SAMPLES) {
      throw diagnostics.refusal(Limits.tooMany(Limits.SAMPLES, "samples"));
    }
    sheet =
        sampleSheet
            .map(file -> file.join(layout.sampleNames(), layout.samples(), options, diagnostics))
            .orElse(JoinedSheet.NONE);
  }

  /** The table, whose origin is yet to be filled in. */
  Table table() {
    List<String> names = names();
    Set<String> dropped =
        NameLookup.listed(options, ReadOptions.DROP_SAMPLES, "sample", () -> names, diagnostics);
    int[] rows =
        IntStream.range(0, names.size())
            .filter(sample -> !dropped.contains(names.get(sample)))
            .toArray();
    if (rows.length == 0) {
      throw diagnostics.refusal(option(ReadOptions.DROP_SAMPLES), " leaves no sample. Name fewer.");
    }

    AttributeFinder attributes =
        new AttributeFinder(layout, sheet.attributes(), annotations, options, missing);
    Optional<SampleAttribute> classes =
        attributes
            .classes(suggestedClass)
            .map(
                found ->
                    sheet.changed(found, own -> EmptyClasses.resolve(own, options, diagnostics)));
    Set<Integer> taken = new HashSet<>();
    List<@Nullable String> labels = new ArrayList<>(Collections.nCopies(names.size(), null));
    Samples beforeJoining = Samples.of(names, labels).select(rows);
    if (classes.isPresent()) {
      taken.add(classes.get().variable());
      ClassLabels read = new ClassLabels(classes.get(), missing, options, diagnostics);
      rows = options.has(ReadOptions.UNLABELLED) ? rows : read.keep(rows, names);
      beforeJoining = Samples.of(names, read.all()).select(rows);
      read.setOneAgainstRest(rows);
      labels = read.all();
    }
    Samples samples = Samples.of(names, labels);
    for (String option : List.of(ReadOptions.BATCH, ReadOptions.GROUP)) {
      Optional<SampleAttribute> attribute = attributes.asked(option);
      if (attribute.isPresent()) {
        taken.add(attribute.get().variable());
        samples =
            samples.withAnnotation(
                options.get(option).orElseThrow(), attribute.get().present(missing));
      }
    }
    samples = samples.select(rows);
    warnOfRepeats(samples.names());

    List<String> outside =
        Stream.concat(sheet.attributes().stream(), annotations.stream())
            .map(SampleAttribute::name)
            .toList();
    boolean whole = !content.features().isEmpty();
    List<Feature> features =
        new FeatureExtractor(layout, rows, outside, options, missing, content).without(taken);
    if (!options.has(ReadOptions.UNLABELLED)) {
      warnOfClassInDisguise(features, beforeJoining, samples);
    }
    Normalization.apply(samples, features, options, diagnostics);
    if (whole) {
      // These are of the list of names, which is all that went through the grid.
      diagnostics
          .assumptions()
          .keySet()
          .removeAll(Set.of("decimal mark", "samples", "sample names"));
    }
    return new Table(samples, features, Origin.named(diagnostics.file()));
  }

  private List<String> names() {
    List<String> given = layout.sampleNames().orElse(Collections.nCopies(layout.samples(), ""));
    return IntStream.range(0, given.size())
        .mapToObj(sample -> given.get(sample).isEmpty() ? layout.place(sample) : given.get(sample))
        .toList();
  }

  private void warnOfCommentedRows(Grid grid) {
    List<String> marked = new ArrayList<>();
    for (int row = 0; row < grid.height(); row++) {
      String name = grid.text(row, grid.first());
      if (name.startsWith("#") && !MissingValues.isUsual(name)) {
        marked.add(name);
      }
    }
    if (!marked.isEmpty() && marked.size() < grid.height()) {
      diagnostics.warn(
          "Rows that start with # were read like the rest: %s. If they are comments, remove them."
              .formatted(Diagnostics.someQuoted(marked)));
    }
  }

  private void warnOfRepeats(List<String> names) {
    Map<String, Integer> counts = SampleAttribute.counts(names);
    counts.values().removeIf(count -> count == 1);
    if (!counts.isEmpty()) {
      diagnostics.warn(
          "Samples that share a name were kept apart: %s."
              .formatted(Diagnostics.someQuoted(List.copyOf(counts.keySet()))));
    }
  }

  private void warnOfClassInDisguise(
      List<Feature> features, Samples beforeJoining, Samples samples) {
    List<String> twins = new ArrayList<>();
    // Among thousands of counts in a few samples, some follow the classes by chance.
    boolean beyondChance = features.size() < Math.pow(2, samples.size() - 1);
    int largestClass = samples.classSizes().values().stream().max(Integer::compare).orElse(0);
    for (Feature feature : features) {
      // Zero can stand for one class at most.
      if (feature.stored() >= samples.size() - largestClass
          && (beyondChance || feature.nominal())
          && (restates(feature, samples) || restates(feature, beforeJoining))) {
        twins.add(feature.name());
      }
    }
    if (!twins.isEmpty()) {
      diagnostics.warn(
          "These features have one value for each class, and may be the class under another name: %s. If so, give them to --ignore."
              .formatted(Diagnostics.someQuoted(twins)));
    }
  }

  /**
   * Whether a feature's values and the classes correspond one to one, with enough samples to tell.
   */
  private static boolean restates(Feature feature, Samples samples) {
    int classes = samples.classNames().size();
    if (classes < 2 || samples.size() < 3 * classes) {
      return false;
    }
    double[] values = new double[classes];
    Arrays.fill(values, Double.NaN);
    for (int sample = 0; sample < samples.size(); sample++) {
      double value = feature.value(sample);
      int label = samples.classOf(sample);
      if (Double.isNaN(value) || (!Double.isNaN(values[label]) && values[label] != value)) {
        return false;
      }
      values[label] = value;
    }
    return Arrays.stream(values).distinct().count() == classes;
  }
}
