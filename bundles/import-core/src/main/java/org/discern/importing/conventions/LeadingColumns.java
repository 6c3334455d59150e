package org.discern.importing.conventions;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.diagnostics.Diagnostics;

/**
 * A tool whose table starts with fixed columns, of which one names the rows and none is data.
 *
 * @param headings the keys of those columns, all of which must be there
 * @param names the key of the one that names the rows
 * @param constant the key of one that must not vary, or empty: its other values repeat the table
 */
record LeadingColumns(String tool, Rows rows, String headings, String names, String constant) {
  private static final List<LeadingColumns> TOOLS =
      List.of(
          new LeadingColumns("mothur", Rows.SAMPLES, "label group numotus", "group", "label"),
          new LeadingColumns("mothur", Rows.SAMPLES, "label group numasvs", "group", "label"),
          new LeadingColumns("mothur", Rows.SAMPLES, "label group numphylos", "group", "label"),
          new LeadingColumns(
              "mothur",
              Rows.FEATURES,
              "representativesequence total",
              "representativesequence",
              ""),
          new LeadingColumns("PLINK", Rows.FEATURES, "chr snp cm pos counted alt", "snp", ""),
          new LeadingColumns(
              "GISTIC", Rows.FEATURES, "genesymbol locusid cytoband", "genesymbol", ""));

  static void apply(GridEditor table) {
    TOOLS.forEach(tool -> tool.applyTo(table));
  }

  private void applyTo(GridEditor table) {
    if (Stream.of(headings.split(" ", -1)).anyMatch(key -> table.column(key) == GridEditor.NONE)
        || !table.recognise(tool, rows)) {
      return;
    }
    if (!constant.isEmpty()) {
      List<String> values =
          table.grid().column(table.column(constant)).stream().distinct().toList();
      if (values.size() > 1) {
        throw table
            .diagnostics()
            .refusal(
                "this table of ",
                tool,
                " has each sample once for each ",
                constant,
                ": ",
                Diagnostics.someQuoted(values),
                ". Keep the rows of one.");
      }
    }
    table.nameRowsBy(table.column(names));
    table.setAside("leading columns", IntStream.of(table.columns(headings)), Role.IGNORED);
  }
}
