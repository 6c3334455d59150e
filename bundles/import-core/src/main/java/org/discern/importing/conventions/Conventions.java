package org.discern.importing.conventions;

import java.util.List;
import java.util.Optional;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.ParsedFile;

/** Applies the conventions of all tools, in order. One that does not know the file does nothing. */
public final class Conventions {
  /** The topic under which a table's origin names the conventions that were followed. */
  public static final String RECOGNISED = "conventions";

  static final String LEFT_OUT = "left out";
  static final String READ_AS_MISSING = "read as missing";

  /** All topics that conventions write on. */
  public static final List<String> TOPICS = List.of(RECOGNISED, LEFT_OUT, READ_AS_MISSING);

  private Conventions() {}

  /** What comes before the orientation is known, and may tell it. */
  public static void applyToTable(GridEditor table) {
    boolean open = table.grid().header().rows().isEmpty();
    boolean current = open && !table.options().has(ReadOptions.FIRST_DEFAULTS);
    if (table.followsConventions()
        && open) { // First the lines and columns around the table, so that the rest see a plain
      // header.
      Qiime.apply(table);
      Perseus.apply(table);
      RowIndex.apply(table);
      NanoString.apply(table);
      if (current) {
        Olink.applyToWide(table);
      }
      ClassesInHeader.apply(table);
      SecondHeader.apply(table);
      MetaboAnalyst.apply(table);
      MaxQuant.apply(table);
      Plink.apply(table);
      LeadingColumns.apply(table);
      Tcga.apply(table);
      GenotypeCalls.apply(table);
    }
    if (table.followsConventions() && current) {
      FragPipe.apply(table);
    }
    if (current) {
      // Even a table that is read as it stands must not be matched by such numbers.
      PerRunFeatureIds.apply(table);
    }
    if (open) {
      LongTable.apply(table);
    }
    if (table.followsConventions()) {
      FeatureCounts.apply(table);
    }
    SamplePrefix.apply(table);
    if (table.followsConventions() && open) {
      NameColumnFinder.apply(table);
    }
  }

  /** What needs the orientation: a control probe is no feature, but a sample may have its name. */
  public static void applyToFeatures(GridEditor table, Rows rows) {
    if (table.followsConventions()) {
      TalliesAndControls.apply(table, rows);
    }
  }

  /** What tools write in their sample sheets. Of the table's options, only one holds here. */
  public static void applyToSheet(ParsedFile file, ReadOptions options) {
    if (options.has(ReadOptions.NO_CONVENTIONS)) {
      return;
    }
    file.grid()
        .filter(grid -> grid.header().rows().isEmpty() && grid.height() > 0)
        .ifPresent(
            grid -> {
              GridEditor sheet = new GridEditor(file, grid, Optional.empty(), ReadOptions.NONE);
              Qiime.apply(sheet);
              Plink.applyToSheet(sheet);
              Tcga.apply(sheet);
            });
  }
}
