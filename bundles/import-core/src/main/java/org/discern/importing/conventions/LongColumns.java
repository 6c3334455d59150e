package org.discern.importing.conventions;

import static org.discern.api.Message.option;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.names.NameLookup;

/** The three columns of a long table, which has a row for each sample and feature. */
record LongColumns(int sample, int feature, int value) {
  private static final String SAMPLES =
      "rfilename sampleid samplename sample samples samplenames specimen specimenid subjectid subject patientid patient participantid participant id";
  private static final String FEATURES =
      "assay targetname detectorname detector feature featureid featurename geneid gene genes genename genesymbol symbol transcript transcriptid probe probeid protein proteinid proteinname"
          + " peptide metabolite compound analyte biomarker marker cytokine otu otuid taxon mirna variable parameter olinkid key name";

  /** DIA-NN's and Spectronaut's reports have a row for each precursor, with its protein's value. */
  static final String PROTEIN_VALUES = "pgmaxlfq pgnormalised pgquantity";

  private static final String PROTEIN_GROUPS = "pgproteingroups pgproteinaccessions proteingroup";

  /** Instruments write the T of Ct in Cyrillic too. */
  static final String CYCLES = "ct cq c\u0442 crt cp";

  private static final String VALUES =
      "npx "
          + CYCLES
          + " value values expression expr count counts abundance intensity concentration conc measurement";

  /**
   * An ordinary table may have a subject, a gene and a count too, but then also many other
   * measurements.
   */
  private static final int MOST_OTHER_MEASUREMENTS = 3;

  private static final int NONE = GridEditor.NONE;

  /** The columns that the user named or that are clear; empty if the table is not long. */
  static Optional<LongColumns> of(GridEditor table) {
    boolean asked =
        Stream.of(ReadOptions.SAMPLE_COLUMN, ReadOptions.FEATURE_COLUMN, ReadOptions.VALUE_COLUMN)
            .anyMatch(table.options()::has);
    if (!asked
        && (!table.followsConventions()
            || table.impliedRows().isPresent()
            || table.options().has(ReadOptions.FEATURES_IN))) {
      return Optional.empty();
    }
    boolean cycles = table.column(CYCLES) != NONE;
    boolean proteins = table.column(PROTEIN_VALUES) != NONE && table.column(PROTEIN_GROUPS) != NONE;
    int sample =
        find(table, ReadOptions.SAMPLE_COLUMN, proteins ? "run filename " + SAMPLES : SAMPLES);
    // Elsewhere "target" is the class.
    int feature =
        find(
            table,
            ReadOptions.FEATURE_COLUMN,
            proteins ? PROTEIN_GROUPS : cycles ? "target " + FEATURES : FEATURES);
    int value = find(table, ReadOptions.VALUE_COLUMN, proteins ? PROTEIN_VALUES : VALUES);
    // New samples are read with a result's options, and may be laid out otherwise.
    boolean insisted = asked && !table.options().has(ReadOptions.UNLABELLED);
    if (sample == NONE || feature == NONE || sample == feature) {
      if (insisted) {
        throw unclear(
            table,
            sample == NONE ? ReadOptions.SAMPLE_COLUMN : ReadOptions.FEATURE_COLUMN,
            table.columns());
      }
      warnIfCrossed(table);
      return Optional.empty();
    }
    if (!asked && !proteins && !looksLong(table, sample, feature, value != NONE)) {
      return Optional.empty();
    }
    if (value == NONE || value == sample || value == feature) {
      int[] measurements = measurements(table, sample, feature);
      if (measurements.length != 1 || table.options().has(ReadOptions.VALUE_COLUMN)) {
        throw unclear(
            table,
            ReadOptions.VALUE_COLUMN,
            measurements.length == 0 ? table.columns() : IntStream.of(measurements));
      }
      value = measurements[0];
    }
    return Optional.of(new LongColumns(sample, feature, value));
  }

  /**
   * Headings such as "patient" and "gene" are not enough: the cells must be those of a long table.
   */
  private static boolean looksLong(GridEditor table, int sample, int feature, boolean valueNamed) {
    Grid grid = table.grid();
    String heading = grid.name(feature);
    if (table.isAsked(ReadOptions.CLASS, heading)
        || LabelColumns.names(table.options(), LabelColumns.OF_MODEL).stream()
            .anyMatch(heading::equalsIgnoreCase)
        || table.isKept(heading)
        || table.hasFractions(feature)) {
      return false;
    }
    boolean instrument = table.column("olinkid npx well wellposition") != NONE;
    if (instrument && valueNamed) {
      return true;
    }
    // Most samples have several features, which are words, and most features several samples.
    long pairs = pairs(grid, sample, feature);
    if (!(grid.isWord(0, feature) || Headings.identifies(heading, false))
        || 2 * pairs < 3 * Math.max(distinct(grid, sample), distinct(grid, feature))) {
      return false;
    }
    int measurements = measurements(table, sample, feature).length;
    if (!instrument && measurements > MOST_OTHER_MEASUREMENTS + 1) {
      warn(table, sample, feature);
      return false;
    }
    return valueNamed || measurements == 1 || (measurements > 1 && pairs == grid.height());
  }

  private static int find(GridEditor table, String option, String keys) {
    Optional<String> asked = table.options().get(option);
    if (asked.isEmpty()) {
      return table.column(keys);
    }
    int column = NameLookup.indexOf(asked.get(), table.grid().names());
    if (column < 0 && !table.options().has(ReadOptions.UNLABELLED)) {
      throw NameLookup.unknown(
          option, "column", asked.get(), table.grid().names(), table.diagnostics());
    }
    return column;
  }

  /** The other columns that hold numbers, and vary within a sample and within a feature. */
  private static int[] measurements(GridEditor table, int sample, int feature) {
    Grid grid = table.grid();
    return table
        .columns()
        .filter(
            column ->
                column != sample && column != feature && !table.holdsLabels(grid.name(column)))
        .filter(
            column ->
                2 * table.rows().filter(row -> !Double.isNaN(grid.number(row, column))).count()
                    > table.rows().filter(row -> grid.isWord(row, column)).count())
        .filter(
            column ->
                !Pivot.dependsOn(grid, column, sample) && !Pivot.dependsOn(grid, column, feature))
        .limit(2L * Diagnostics.LISTED)
        .toArray();
  }

  /**
   * A narrow table in which two columns of words meet in every way once may be long under any
   * headings.
   */
  private static void warnIfCrossed(GridEditor table) {
    Grid grid = table.grid();
    int[] words =
        table
            .columns()
            .filter(
                column ->
                    grid.width() <= 2 * Diagnostics.LISTED
                        && grid.isWord(0, column)
                        && !table.holdsLabels(grid.name(column))
                        && distinct(grid, column) > 2)
            .toArray();
    for (int one : words) {
      for (int other : words) {
        if (one < other
            && distinct(grid, one) * distinct(grid, other) == grid.height()
            && pairs(grid, one, other) == grid.height()) {
          warn(table, one, other);
          return;
        }
      }
    }
  }

  private static void warn(GridEditor table, int one, int other) {
    table
        .diagnostics()
        .warn(
            "Each row was read as a sample. If it is only the value for one %s and one %s, give --sample-column, --feature-column and --value-column."
                .formatted(
                    Diagnostics.quote(table.grid().name(one)),
                    Diagnostics.quote(table.grid().name(other))));
  }

  private static long distinct(Grid grid, int column) {
    return IntStream.range(0, grid.height())
        .mapToLong(row -> grid.cell(row, column))
        .distinct()
        .count();
  }

  private static long pairs(Grid grid, int one, int other) {
    int[] ones = Pivot.number(grid, one);
    int[] others = Pivot.number(grid, other);
    long[] pairs =
        IntStream.range(0, grid.height())
            .mapToLong(row -> ((long) ones[row] << Integer.SIZE) + others[row])
            .sorted()
            .toArray();
    return IntStream.range(0, pairs.length).filter(i -> i == 0 || pairs[i] != pairs[i - 1]).count();
  }

  private static DiscernException unclear(GridEditor table, String option, IntStream columns) {
    return table
        .diagnostics()
        .refusal(
            "this is taken for a long table, with a row for each sample and feature, but one of its three columns is not clear. Give ",
            option(option),
            " one of: ",
            Diagnostics.someQuoted(columns.mapToObj(table.grid()::name).toList()),
            ". If each row is a sample, give ",
            option(ReadOptions.FEATURES_IN, "columns"),
            " instead.");
  }
}
