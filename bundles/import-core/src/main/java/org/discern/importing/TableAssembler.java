package org.discern.importing;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Normalizer;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.api.table.TableSink;
import org.discern.importing.conventions.Conventions;
import org.discern.importing.conventions.GridEditor;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.importing.features.ClassLeaks;
import org.discern.importing.features.FeatureExtractor;
import org.discern.importing.features.Normalization;
import org.discern.importing.features.OtherOutcomes;
import org.discern.importing.grid.Grid;
import org.discern.importing.grid.ParsedFile;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.layout.AttributeFinder;
import org.discern.importing.layout.BlankClassCells;
import org.discern.importing.layout.ClassLabels;
import org.discern.importing.layout.FeaturesInRows;
import org.discern.importing.layout.GroupFinder;
import org.discern.importing.layout.Layout;
import org.discern.importing.layout.ModelColumns;
import org.discern.importing.layout.Orientation;
import org.discern.importing.layout.PreviewBuilder;
import org.discern.importing.layout.SamplesInRows;
import org.discern.importing.names.NameLookup;
import org.discern.importing.samplesheet.JoinedSheet;
import org.discern.importing.samplesheet.SampleSheet;
import org.discern.importing.values.MissingValues;
import org.discern.supervision.PluginRegistry;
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

  TableAssembler(
      ParsedFile content,
      Optional<SampleSheet> sampleSheet,
      ReadOptions options,
      Optional<PreviewBuilder> preview) {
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
    preview.ifPresent(look -> look.addTable(layout, annotations, content.features()));
    sheet =
        sampleSheet
            .map(file -> file.join(layout.sampleNames(), layout.samples(), options, diagnostics))
            .orElse(JoinedSheet.NONE);
    preview.ifPresent(look -> look.addSheet(sheet.attributes()));
  }

  /** The table, whose origin is yet to be filled in. */
  Table table(String reader, PluginRegistry<Normalizer> normalizers) {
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
                    sheet.changed(
                        found, own -> BlankClassCells.resolve(own, options, diagnostics)));
    Set<Integer> taken = new HashSet<>();
    List<@Nullable String> labels = new ArrayList<>(Collections.nCopies(names.size(), null));
    if (classes.isPresent()) {
      taken.add(classes.get().variable());
      ClassLabels read = new ClassLabels(classes.get(), missing, options, diagnostics);
      boolean training = !options.has(ReadOptions.UNLABELLED);
      rows = training ? read.keep(rows, names) : rows;
      read.setOneAgainstRest(rows);
      rows = training ? read.withoutStrays(rows, names) : rows;
      labels = read.all();
    }
    Samples samples = Samples.of(names, labels);
    for (String option : List.of(ReadOptions.BATCH, ReadOptions.HIERARCHY)) {
      Optional<SampleAttribute> column = attributes.asked(option);
      if (column.isPresent()) {
        taken.add(column.get().variable());
        samples =
            samples.withAnnotation(
                options.get(option).orElseThrow(), column.get().present(missing));
      }
    }
    samples =
        new ModelColumns(layout, attributes, sheet, options, missing)
            .annotated(samples, rows, classes, taken);
    samples =
        new GroupFinder(attributes, options, missing, diagnostics)
            .grouped(samples, rows, classes, taken)
            .select(rows);

    List<String> outside =
        Stream.concat(sheet.attributes().stream(), annotations.stream())
            .map(SampleAttribute::name)
            .toList();
    boolean whole = !content.features().isEmpty();
    List<Feature> features =
        new FeatureExtractor(layout, rows, outside, options, missing, content)
            .without(taken, new OtherOutcomes(classes.map(SampleAttribute::name), options));
    if (!options.has(ReadOptions.UNLABELLED) && !options.has(ReadOptions.FIRST_DEFAULTS)) {
      new ClassLeaks(samples, features, options, diagnostics).leaveOut();
    }
    Normalization.apply(normalizers, samples, features, reader, options, diagnostics);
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
}
