package org.discern.importing.conventions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;
import org.discern.importing.samplesheet.SampleSheet;

/**
 * MaxQuant's tables of protein groups, peptides and modified sites. They flag the rows that are no
 * proteins of the sample, and have several columns for each sample among dozens of other numbers.
 */
final class MaxQuant {
  /** Headings that hardly occur elsewhere. */
  private static final String OWN =
      "proteinids majorityproteinids potentialcontaminant onlyidentifiedbysite leadingrazorprotein razoruniquepeptides peptidecountsall positionswithinproteins localizationprob";

  private static final String FACTS =
      "reverse decoy contaminant peptides uniquepeptides peptidecountsrazorunique peptidecountsunique numberofproteins sequencecoverage"
          + " uniquerazorsequencecoverage uniquesequencecoverage molweightkda sequencelength sequencelengths qvalue score pep intensity ibaq ibaqpeptides"
          + " msmscount id peptideids evidenceids msmsids bestmsms fastaheaders mass charges missedcleavages startposition endposition scorediff deltascore";
  private static final String SHOWN =
      "genenames proteinnames majorityproteinids proteins leadingrazorprotein";

  /** The measures of abundance, the most fit for comparing samples first. */
  private static final List<String> QUANTITIES =
      List.of(
          "LFQ intensity",
          "Reporter intensity corrected",
          "Reporter intensity",
          "Ratio H/L normalized",
          "Ratio H/L",
          "Intensity",
          "iBAQ");

  /** What follows a reporter intensity or a ratio in a column that is of another kind. */
  private static final Pattern OTHER_KIND =
      Pattern.compile(
          "(?i)(corrected|not.corrected|count|normalized|variability|iso.count|type|localized|nmods|unmod)([ ._].*)?");

  private MaxQuant() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    if (!hasSigns(table) || !table.recognise("MaxQuant", Rows.FEATURES)) {
      return;
    }
    int ids = table.column("sequence proteinids majorityproteinids proteins");
    if (ids != GridEditor.NONE && !grid.isWord(grid.height() - 1, table.nameColumn())) {
      table.nameRowsBy(ids);
    }
    int names = table.nameColumn();
    nameSites(table, names);
    dropFlagged(table, "decoys", "reverse decoy", "REV__");
    dropFlagged(table, "contaminants", "potentialcontaminant contaminant", "CON__");
    dropFlagged(table, "proteins only identified by site", "onlyidentifiedbysite", "");
    IntStream.of(table.columns(SHOWN))
        .filter(column -> column != names)
        .forEach(column -> grid.setRole(column, Role.ANNOTATION));
    if (!chooseQuantity(table)) {
      table.setAside(
          "facts on the proteins",
          IntStream.of(table.columns(OWN + " " + FACTS))
              .filter(column -> column != names && grid.role(column) != Role.ANNOTATION),
          Role.IGNORED);
    }
  }

  /** Two signs, of which one is MaxQuant's alone. */
  private static boolean hasSigns(GridEditor table) {
    if (Headings.namesSamples(table.grid().name(table.grid().first()))) {
      return false;
    }
    long own =
        table.columns(OWN).length
            + table
                .rows()
                .mapToObj(table::firstCell)
                .filter(name -> name.startsWith("REV__") || name.startsWith("CON__"))
                .limit(2)
                .count()
            + table
                .columns()
                .filter(column -> table.key(column).startsWith("lfqintensity"))
                .limit(1)
                .count();
    return own >= 2
        || (own == 1
            && (table.column("reverse contaminant") != GridEditor.NONE
                || table
                        .columns()
                        .filter(
                            column -> table.key(column).matches("(reporter)?intensity.+|ibaq.+"))
                        .count()
                    >= 2));
  }

  /** A protein has many sites, so each is named as in P12345_S17. */
  private static void nameSites(GridEditor table, int names) {
    Grid grid = table.grid();
    int protein = table.column("protein");
    int residue = table.column("aminoacid");
    int position = table.column("position");
    if (protein != GridEditor.NONE
        && residue != GridEditor.NONE
        && position != GridEditor.NONE
        && !table.options().has(ReadOptions.NAMES)) {
      table
          .rows()
          .filter(row -> !grid.annotatesSamples(row))
          .forEach(
              row ->
                  grid.setText(
                      row,
                      names,
                      grid.text(row, protein)
                          + "_"
                          + grid.text(row, residue)
                          + grid.text(row, position)));
    }
  }

  /**
   * A row is flagged by a + in a column or, where that column was removed, by how its name starts.
   */
  private static void dropFlagged(GridEditor table, String what, String flagKeys, String start) {
    Grid grid = table.grid();
    int flag = table.column(flagKeys);
    int names = table.nameColumn();
    int[] ids =
        IntStream.concat(
                IntStream.of(names),
                IntStream.of(table.columns("proteinids leadingrazorprotein protein")))
            .toArray();
    table.dropRows(
        what,
        names,
        row ->
            table.textIfAny(row, flag).equals("+")
                || (!start.isEmpty()
                    && IntStream.of(ids)
                        .anyMatch(
                            column ->
                                grid.text(row, column).startsWith(start)
                                    || (flag == GridEditor.NONE
                                        && grid.text(row, column).contains(";" + start)))));
  }

  /**
   * Takes the quantity that the user or the sample sheet names, else the best. False if there is
   * none.
   */
  private static boolean chooseQuantity(GridEditor table) {
    Map<String, Map<Integer, String>> present = new LinkedHashMap<>();
    QUANTITIES.forEach(quantity -> present.put(quantity, sampleColumns(table, quantity)));
    present.values().removeIf(Map::isEmpty);
    Optional<String> asked = table.options().get(ReadOptions.SAMPLE_PREFIX);
    if (asked.isPresent()) {
      Map<Integer, String> samples = sampleColumns(table, asked.get());
      if (samples.isEmpty()
          && (!present.isEmpty() || !table.options().has(ReadOptions.UNLABELLED))) {
        throw SamplePrefix.absent(table, asked.get());
      } else if (!samples.isEmpty()) {
        SamplePrefix.choose(table, SamplePrefix.starting(asked.get()), samples);
      }
      return !samples.isEmpty();
    } else if (present.isEmpty()) {
      return false;
    }
    List<String> quantities = List.copyOf(present.keySet());
    Optional<String> listed =
        table
            .sheet()
            .flatMap(
                sheet ->
                    quantities.stream()
                        .filter(quantity -> isListed(table, sheet, quantity))
                        .findFirst());
    String chosen = listed.orElse(quantities.get(0));
    if (listed.isEmpty() && quantities.size() > 1) {
      // Which of a labelled experiment's channels or ratios is the sample, only its design tells.
      if (quantities.stream().anyMatch(quantity -> quantity.startsWith("Ratio"))) {
        throw SamplePrefix.unclear(table, quantities);
      }
      table
          .diagnostics()
          .warn(
              "The samples were taken from the columns %s. For %s, give --sample-prefix."
                  .formatted(
                      Diagnostics.quote(chosen),
                      Diagnostics.someQuoted(quantities.subList(1, quantities.size()))));
    }
    SamplePrefix.choose(table, SamplePrefix.starting(chosen), sampleColumns(table, chosen));
    return true;
  }

  /**
   * Whether the sheet names a quantity's columns in full, however R may have spelled either side.
   */
  private static boolean isListed(GridEditor table, SampleSheet sheet, String quantity) {
    return sampleColumns(table, quantity).keySet().stream()
        .anyMatch(column -> sheet.hasNameLike(table.grid().name(column)));
  }

  private static Map<Integer, String> sampleColumns(GridEditor table, String quantity) {
    Map<Integer, String> columns = SamplePrefix.columns(table, quantity);
    columns.keySet().removeIf(column -> table.grid().role(column) == Role.ANNOTATION);
    columns
        .keySet()
        .removeIf(column -> table.grid().name(column).matches("(?i)ibaq.peptides|intensity___\\d"));
    if (Headings.key(quantity).matches("(reporter|ratio).*")) {
      columns.values().removeIf(rest -> OTHER_KIND.matcher(rest).matches());
    }
    // A site's intensity is also split by the number of modifications: S1___1, S1___2.
    List<String> all = List.copyOf(columns.values());
    if (all.stream().anyMatch(rest -> !rest.contains("___"))) {
      columns.values().removeIf(rest -> rest.contains("___"));
    }
    // A channel's total over all experiments: "Intensity L" beside "Intensity L S1".
    columns
        .values()
        .removeIf(
            rest ->
                rest.matches("\\d+|[LMH]")
                    && all.stream().anyMatch(other -> other.matches(rest + "[ .].+")));
    return columns;
  }
}
