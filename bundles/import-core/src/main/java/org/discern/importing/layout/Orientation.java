package org.discern.importing.layout;

import static org.discern.api.Message.option;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.names.NameLookup;
import org.discern.importing.samplesheet.SampleSheet;
import org.discern.importing.values.Decimal;

/** Decides what the rows of a grid are. Its shape is no evidence: either side may be the longer. */
public final class Orientation {
  private final Grid grid;
  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final List<String> columnNames;
  private final List<String> rowNames;

  private Orientation(Grid grid, ReadOptions options, Diagnostics diagnostics) {
    this.grid = grid;
    this.options = options;
    this.diagnostics = diagnostics;
    columnNames = grid.names();
    rowNames = grid.column(Layout.nameColumn(grid, options, diagnostics));
  }

  /**
   * The orientation that the format states, that was asked for, that a convention implies, or a
   * guess.
   */
  public static Rows of(
      Grid grid,
      Optional<Rows> implied,
      Optional<SampleSheet> sheet,
      ReadOptions options,
      Diagnostics diagnostics) {
    Optional<Rows> asked = options.get(ReadOptions.FEATURES_IN).map(Orientation::parse);
    Optional<Rows> stated = grid.header().rows();
    if (stated.isPresent()
        && asked.isPresent()
        && !stated.equals(asked)
        && !options.has(ReadOptions.UNLABELLED)) {
      throw diagnostics.refusal(
          "this format has its samples ",
          where(stated.get()),
          ". Leave out ",
          option(ReadOptions.FEATURES_IN),
          ".");
    }
    if (stated.isEmpty() && asked.isEmpty() && implied.isEmpty()) {
      return new Orientation(grid, options, diagnostics).guess(sheet);
    }
    Rows rows = stated.or(() -> asked).or(() -> implied).orElseThrow();
    diagnostics.assume("samples", where(rows));
    return rows;
  }

  private static Rows parse(String place) {
    return switch (place) {
      case "rows" -> Rows.FEATURES;
      case "columns" -> Rows.SAMPLES;
      default ->
          throw DiscernException.input(
              option(ReadOptions.FEATURES_IN),
              " takes rows or columns, not ",
              Diagnostics.quote(place),
              ".");
    };
  }

  private static String where(Rows rows) {
    return rows == Rows.SAMPLES ? "in rows" : "in columns";
  }

  /** Each piece of evidence is positive for samples in rows, negative against, and 0 if silent. */
  private Rows guess(Optional<SampleSheet> sheet) {
    Map<String, IntSupplier> evidence = new LinkedHashMap<>();
    evidence.put("the names in the sample sheet", () -> sheet.map(this::bySheet).orElse(0));
    evidence.put("the names of the features", this::byExpectedFeatures);
    if (sheet.isEmpty()) {
      evidence.put("the place of the classes", this::byClasses);
    }
    evidence.put("the first heading", this::byFirstHeading);
    if (sheet.isEmpty()) {
      evidence.put("the place of repeated words", this::byRepeatedWords);
    }
    for (Map.Entry<String, IntSupplier> piece : evidence.entrySet()) {
      int weight = piece.getValue().getAsInt();
      if (weight != 0) {
        Rows rows = weight > 0 ? Rows.SAMPLES : Rows.FEATURES;
        diagnostics.assume(
            "samples", where(rows) + (weight > 0 ? "" : " (by " + piece.getKey() + ")"));
        return rows;
      }
    }
    throw diagnostics.refusal(lack(sheet));
  }

  private Message lack(Optional<SampleSheet> sheet) {
    String sides =
        "\nThe header has: %s.\nThe rows are: %s."
            .formatted(Diagnostics.someQuoted(columnNames), Diagnostics.someQuoted(rowNames));
    Message ask =
        Message.of(
            "nothing tells whether the features are in rows or in columns. Give ",
            option(ReadOptions.FEATURES_IN, "rows"),
            " or ",
            option(ReadOptions.FEATURES_IN, "columns"));
    if (sheet.isPresent()
        || LabelColumns.hasOutcome(options)
        || options.has(ReadOptions.UNLABELLED)) {
      return Message.of(ask, ".", sides, sheet.map(SampleSheet::describeNames).orElse(""));
    }
    return Message.of(
        "no column or row looks like the classes, and ",
        ask,
        ", and the classes with ",
        option(ReadOptions.CLASS, "NAME"),
        " or ",
        option(ReadOptions.LABELS, "FILE"),
        ".",
        sides);
  }

  private int bySheet(SampleSheet sheet) {
    double inRows = sheet.share(rowNames);
    for (int column : SamplesInRows.possibleNameColumns(grid).toArray()) {
      inRows = Math.max(inRows, sheet.share(grid.column(column)));
    }

    // Numbers that name genes may meet a column of the sheet by chance, but then few of them do.
    return Double.compare(inRows, sheet.share(columnNames));
  }

  private int byExpectedFeatures() {
    Set<String> expected = new HashSet<>(options.list(ReadOptions.EXPECTED_FEATURES));
    return expected.isEmpty()
        ? 0
        : Long.compare(
            columnNames.stream().filter(expected::contains).count(),
            rowNames.stream().filter(expected::contains).count());
  }

  private int byClasses() {
    for (String option : ReadOptions.LABEL_COLUMNS) {
      Optional<String> name =
          (option.equals(ReadOptions.ADJUST)
                  ? LabelColumns.covariates(
                          options, Stream.concat(columnNames.stream(), rowNames.stream()).toList())
                      .stream()
                      .findFirst()
                  : options.get(option))
              .filter(
                  given -> !(option.equals(ReadOptions.GROUP) && given.equals(GroupFinder.NONE)));
      if (name.isPresent()) {
        boolean column = NameLookup.indexOf(name.get(), columnNames) >= 0;
        boolean row = NameLookup.indexOf(name.get(), rowNames) >= 0;
        if (column != row) {
          return column ? 1 : -1;
        }
        if (!column && !options.has(ReadOptions.UNLABELLED)) {
          throw NameLookup.unknown(
              option,
              "column or row",
              name.get(),
              Stream.concat(columnNames.stream(), rowNames.stream()).toList(),
              diagnostics);
        }
      }
    }
    int weight = classRank(columnNames) - classRank(rowNames);
    if (weight > 0 && byFirstHeading() < 0) {
      throw diagnostics.refusal(
          "the first heading, ",
          Diagnostics.quote(grid.name(grid.first())),
          ", suggests features in rows, but a column is named like the classes of samples. Give ",
          option(ReadOptions.FEATURES_IN, "columns"),
          ", or ",
          option(ReadOptions.FEATURES_IN, "rows"),
          " and the classes with ",
          option(ReadOptions.LABELS, "FILE"),
          ".");
    }
    return weight;
  }

  private static int classRank(List<String> names) {
    return names.stream().mapToInt(Headings::classRank).max().orElse(0);
  }

  private int byFirstHeading() {
    String heading = grid.name(grid.first());
    if (Headings.namesSamples(heading)) {
      return 1;
    }
    // A column "protein" of fractions is a measurement.
    return Headings.namesFeatures(heading)
            && rowNames.stream().noneMatch(name -> Math.abs(Decimal.parse(name) % 1) > 0)
        ? -1
        : 0;
  }

  private int byRepeatedWords() {
    boolean column =
        IntStream.range(0, grid.width())
            .anyMatch(
                c ->
                    grid.columnHasText(c)
                        && !Headings.describesFeatures(grid.name(c))
                        && Layout.repeatsWords(grid.cells(), grid.height(), r -> grid.cell(r, c)));
    int first = grid.first() + 1;
    boolean row =
        IntStream.range(0, grid.height())
            .anyMatch(
                r ->
                    grid.rowHasText(r)
                        && Layout.repeatsWords(
                            grid.cells(), grid.width() - first, c -> grid.cell(r, first + c)));
    return Boolean.compare(column, row);
  }
}
