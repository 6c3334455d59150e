package org.discern.importing.conventions;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;

/**
 * A second header line, with the unit or quantity of each column. In MAGE-TAB, as TCGA's Firehose
 * writes it, a sample may have several columns, which only that line tells apart.
 */
final class SecondHeader {
  private static final Set<String> UNITS = Set.of("unit", "units");
  private static final Pattern QUANTITY =
      Pattern.compile(
          ".*(counts?|value|tpm|fpkm|rpkm|cpm|intensity|signal|ratio|area|abundance|expression)");

  private SecondHeader() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    if (grid.height() < 2
        || grid.annotatesSamples(0)
        || table.holdsLabels(table.firstCell(0))
        || table.isKept(table.firstCell(0))) {
      return;
    }
    int[] measured =
        table
            .columns()
            .filter(
                column ->
                    column > grid.first()
                        && !Double.isNaN(grid.number(1, column))
                        && !Headings.describesFeatures(grid.name(column)))
            .toArray();
    if (measured.length < 2
        || IntStream.of(measured).anyMatch(column -> !Double.isNaN(grid.number(0, column)))) {
      return;
    }
    List<String> quantities =
        IntStream.of(measured)
            .filter(column -> grid.isWord(0, column))
            .mapToObj(column -> grid.text(0, column))
            .distinct()
            .toList();
    String first = Headings.key(table.firstCell(0));
    boolean heading = first.endsWith("ref") || Headings.namesFeatures(first);
    boolean mageTab =
        table.key(grid.first()).equals("hybridizationref")
            || (heading && table.key(grid.first()).endsWith("ref"));
    boolean constant =
        quantities.size() == 1
            && (heading || first.isEmpty())
            && IntStream.of(measured).allMatch(column -> grid.isWord(0, column));
    boolean known =
        UNITS.contains(first)
            || quantities.stream().map(Headings::key).allMatch(QUANTITY.asMatchPredicate());
    if (quantities.isEmpty() || !(mageTab || constant || known)) {
      return;
    }
    if (!mageTab || !table.recognise("MAGE-TAB", Rows.FEATURES)) {
      table.recognise("two header lines");
    }
    if (quantities.size() > 1
        && IntStream.of(measured).mapToObj(grid::name).distinct().count() < measured.length) {
      prefixQuantities(table, quantities);
    } else if (mageTab) {
      nameAnnotations(table);
    }
    table.dropRows("the second header line", grid.first(), row -> row == 0);
  }

  /** Puts each column's quantity before its sample, so that the user's prefix can choose one. */
  private static void prefixQuantities(GridEditor table, List<String> quantities) {
    if (!table.options().has(ReadOptions.SAMPLE_PREFIX)) {
      throw SamplePrefix.unclear(table, quantities);
    }
    Grid grid = table.grid();
    for (int column = grid.first() + 1; column < grid.width(); column++) {
      table.rename(column, grid.text(0, column) + " " + grid.name(column));
    }
  }

  /** A column of text, such as gene symbols, has a sample's name above its true heading. */
  private static void nameAnnotations(GridEditor table) {
    Grid grid = table.grid();
    for (int column = grid.first() + 1; column < grid.width(); column++) {
      if (grid.isWord(0, column) && grid.isWord(1, column)) {
        table.rename(column, grid.text(0, column));
      }
    }
  }
}
