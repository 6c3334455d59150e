package org.discern.importing.conventions;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;

/**
 * A tool that lists tallies or controls among the features, under names of its own.
 *
 * @param what the words for them in a message
 * @param signs how many of the patterns must each meet a name
 */
record TalliesAndControls(String tool, String what, int signs, List<String> patterns) {
  private static final List<String> HTSEQ =
      List.of("no_feature", "ambiguous", "too_low_aQual", "not_aligned", "alignment_not_unique");
  private static final List<TalliesAndControls> TOOLS =
      List.of(
          new TalliesAndControls(
              "STAR",
              "tallies",
              2,
              List.of("N_unmapped", "N_multimapping", "N_noFeature", "N_ambiguous")),
          // R puts an X before a name that starts with an underscore.
          new TalliesAndControls(
              "HTSeq", "tallies", 1, HTSEQ.stream().map("X?__"::concat).toList()),
          new TalliesAndControls("HTSeq", "tallies", 2, HTSEQ),
          new TalliesAndControls(
              "HUMAnN", "tallies", 2, List.of("UNMAPPED", "UN(?:INTEGRATED|GROUPED)(?:\\|.*)?")),
          new TalliesAndControls(
              "NanoString",
              "control probes",
              2,
              List.of("POS_[A-F](?:[(.][\\d.]+\\)?)?", "NEG_[A-H](?:[(.][\\d.]+\\)?)?")),
          new TalliesAndControls(
              "MaxQuant", "decoys and contaminants", 2, List.of("REV__.+", "CON__.+")));

  /** One pass with this finds the few names that are worth a closer look. */
  private static final Pattern ANY =
      Pattern.compile(
          TOOLS.stream().flatMap(tool -> tool.patterns.stream()).collect(Collectors.joining("|")));

  static void apply(GridEditor table, Rows rows) {
    Grid grid = table.grid();
    int nameColumn = rows == Rows.FEATURES ? table.nameColumn() : GridEditor.NONE;
    if (rows == Rows.FEATURES && grid.name(grid.first()).equals("N_unmapped")) {
      throw table
          .diagnostics()
          .refusal(
              "these are STAR's counts, with no header. Join one count column of each sample into a table, with the samples' names in its first line.");
    }
    // In a table that was joined with gene symbols, the tallies have a name in the first column
    // only.
    List<String> names =
        rows == Rows.FEATURES
            ? Stream.of(grid.first(), nameColumn)
                .distinct()
                .flatMap(column -> grid.column(column).stream())
                .toList()
            : grid.names();
    Matcher any = ANY.matcher("");
    List<String> suspects = names.stream().filter(name -> any.reset(name).matches()).toList();
    for (TalliesAndControls tool : suspects.isEmpty() ? List.<TalliesAndControls>of() : TOOLS) {
      Set<String> found = tool.among(suspects);
      if (found.isEmpty()) {
        continue;
      }
      table.recognise(tool.tool);
      if (rows == Rows.FEATURES) {
        int named =
            table.rows().anyMatch(row -> found.contains(grid.text(row, nameColumn)))
                ? nameColumn
                : grid.first();
        table.dropRows(tool.what, named, row -> found.contains(grid.text(row, named)));
      } else {
        table.setAside(
            tool.what,
            table.columns().filter(column -> found.contains(grid.name(column))),
            Role.IGNORED);
      }
    }
  }

  private Set<String> among(List<String> names) {
    List<List<String>> met =
        patterns.stream()
            .map(
                pattern ->
                    names.stream().filter(Pattern.compile(pattern).asMatchPredicate()).toList())
            .filter(some -> !some.isEmpty())
            .toList();
    return met.size() < signs
        ? Set.of()
        : met.stream().flatMap(List::stream).collect(Collectors.toSet());
  }
}
