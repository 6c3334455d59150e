package org.discern.importing.conventions;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discern.api.DiscernException;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;

/**
 * A matrix of Perseus. Lines such as {@code #!{Type}E} below the header give each column's type,
 * and {@code #!{C:Group}case} a grouping of the samples. The tag shares a cell with the first
 * value. A plain export has the type before each heading instead: {@code T: Gene names}.
 */
final class Perseus {
  private static final Pattern TAGGED = Pattern.compile("(?s)#!\\{([^}]*)}(.*)");

  private static final int MOST_TAGGED = 10;

  private Perseus() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    List<String> tags =
        table
            .rows()
            .mapToObj(row -> TAGGED.matcher(table.firstCell(row)))
            .takeWhile(Matcher::matches)
            .map(tagged -> tagged.group(1))
            .toList();
    int typeRow = tags.indexOf("Type");
    if (typeRow < 0
        && table
            .rows()
            .limit(MOST_TAGGED)
            .anyMatch(row -> table.firstCell(row).startsWith("#!{C:"))) {
      throw damaged(table);
    }
    boolean prefixed =
        table.columns().filter(column -> hasType(grid.name(column))).count() >= 2
            && grid.names().stream().anyMatch(name -> name.startsWith("T: "));
    if ((typeRow < 0 && !prefixed) || !table.recognise("Perseus", Rows.FEATURES)) {
      return;
    }
    for (int row = 0; row < tags.size(); row++) {
      grid.setText(
          row,
          grid.first(),
          table.firstCell(row).substring(table.firstCell(row).indexOf('}') + 1).strip());
    }
    List<String> types = new ArrayList<>();
    for (int column = 0; column < grid.width(); column++) {
      String name = grid.name(column);
      types.add(
          typeRow >= 0 ? grid.text(typeRow, column) : hasType(name) ? name.substring(0, 1) : "E");
      table.rename(column, hasType(name) ? name.substring("T: ".length()) : name);
    }
    if (table
        .columns()
        .anyMatch(
            column -> !grid.name(column).isEmpty() && !types.get(column).matches("[ENCTM]"))) {
      throw damaged(table);
    }
    int names = nameColumn(table, types, tags.size());
    table.nameRowsBy(names);
    table.setAside(
        "columns that are not main columns",
        table.columns().filter(column -> !types.get(column).equals("E")),
        Role.ANNOTATION);
    List<String> groupings = new ArrayList<>();
    for (int row = tags.size() - 1; row >= 0; row--) {
      String tag = tags.get(row);
      if (tag.startsWith("C:") || tag.startsWith("N:")) {
        grid.setText(row, names, tag.substring(2));
        grid.annotateSamplesBy(row);
        groupings.add(tag);
      } else {
        table.dropHeaderRow(row);
      }
    }
    groupings.removeIf(tag -> tag.startsWith("N:"));
    if (groupings.size() == 1) {
      table.suggestClass(groupings.get(0).substring(2));
    }
  }

  /** Without its type, a sample could not be told from a column of scores. */
  private static DiscernException damaged(GridEditor table) {
    return table
        .diagnostics()
        .refusal(
            "this Perseus matrix has no whole line #!{Type}, with E, N, C, T or M for each column. Export it again, or give ",
            option(ReadOptions.NO_CONVENTIONS),
            ".");
  }

  private static boolean hasType(String heading) {
    return heading.startsWith(": ", 1) && "TCNM".indexOf(heading.charAt(0)) >= 0;
  }

  /** The first text column with no gaps, else the first text column, else any but a main one. */
  private static int nameColumn(GridEditor table, List<String> types, int body) {
    Grid grid = table.grid();
    if (table.options().has(ReadOptions.NAMES)) {
      return table.nameColumn();
    }
    return table
        .columns()
        .filter(column -> !types.get(column).equals("E") && !grid.name(column).isEmpty())
        .boxed()
        .min(
            Comparator.<Integer, Boolean>comparing(column -> !types.get(column).equals("T"))
                .thenComparing(column -> grid.column(column).lastIndexOf("") >= body))
        .orElseThrow(
            () ->
                table
                    .diagnostics()
                    .refusal(
                        "this Perseus matrix has only main columns, so its features have no names. Export it with a text column, such as the protein IDs."));
  }
}
