package org.discern.importing.conventions;

import static org.discern.api.Message.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;

/** Chooses the samples among the columns by how their headings start, as in "LFQ intensity S1". */
final class SamplePrefix {
  private SamplePrefix() {}

  /** Follows the user's prefix, unless a tool's convention has done so. */
  static void apply(GridEditor table) {
    Optional<String> prefix = table.options().get(ReadOptions.SAMPLE_PREFIX);
    if (prefix.isEmpty() || table.diagnostics().assumptions().containsKey("sample columns")) {
      return;
    }
    Grid grid = table.grid();
    Map<Integer, String> samples = columns(table, prefix.get());
    if (samples.isEmpty() && !table.options().has(ReadOptions.UNLABELLED)) {
      throw absent(table, prefix.get());
    } else if (samples.isEmpty()) {
      // New samples are read with a result's options, and may be laid out otherwise.
      return;
    } else if (!table.orient(Rows.FEATURES)) {
      throw table
          .diagnostics()
          .refusal(
              option(ReadOptions.SAMPLE_PREFIX),
              " chooses columns, but the samples are in rows. Leave it out.");
    }
    if (samples.containsKey(table.nameColumn())) {
      table
          .columns()
          .filter(column -> !samples.containsKey(column) && grid.isWord(grid.height() - 1, column))
          .findFirst()
          .ifPresent(table::nameRowsBy);
    }
    choose(table, starting(prefix.get()), samples);
  }

  /**
   * The columns that start with a prefix, in any case and punctuation, and the rest of each
   * heading.
   */
  static Map<Integer, String> columns(GridEditor table, String prefix) {
    String words =
        Stream.of(prefix.split("[^\\p{L}\\p{N}]+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("[^\\p{L}\\p{N}]+"));
    Pattern start = Pattern.compile("(?isu)" + words + "[ ._:-]*+(.+)");
    Map<Integer, String> found = new LinkedHashMap<>();
    for (int column : table.columns().toArray()) {
      Matcher heading = start.matcher(table.grid().name(column));
      if (heading.matches() && table.grid().role(column) != Role.NAME) {
        found.put(column, heading.group(1));
      }
    }
    return found;
  }

  static String starting(String prefix) {
    return "those that start with " + Diagnostics.quote(prefix);
  }

  /** Sets all other columns aside. The samples lose the prefix if the sample sheet lacks it. */
  static void choose(GridEditor table, String which, Map<Integer, String> samples) {
    Grid grid = table.grid();
    int names = table.nameColumn();
    table.diagnostics().assume("sample columns", which);
    IntPredicate other =
        column ->
            column != names
                && !samples.containsKey(column)
                && !grid.name(column).isEmpty()
                && grid.role(column) != Role.ANNOTATION;
    table
        .columns()
        .filter(other)
        .filter(
            column ->
                Headings.describesFeatures(grid.name(column))
                    && !Headings.identifies(grid.name(column), false)
                    && grid.columnHasText(column))
        .forEach(column -> grid.setRole(column, Role.ANNOTATION));
    table.setAside("other columns", table.columns().filter(other), Role.IGNORED);
    List<String> whole = samples.keySet().stream().map(grid::name).toList();
    List<String> rests = List.copyOf(samples.values());
    if (table
        .sheet()
        .filter(
            sheet ->
                sheet.exactMatches(whole) == 0
                    && (sheet.exactMatches(rests) > 0 || sheet.share(rests) > sheet.share(whole)))
        .isPresent()) {
      samples.forEach(table::rename);
    }
    samples.keySet().stream()
        .filter(column -> column != names)
        .forEach(column -> grid.setRole(column, Role.NUMERIC));
  }

  static DiscernException unclear(GridEditor table, List<String> prefixes) {
    return table
        .diagnostics()
        .refusal(
            "each sample has several columns. Choose one kind with ",
            option(ReadOptions.SAMPLE_PREFIX),
            ": ",
            Diagnostics.someQuoted(prefixes),
            ".");
  }

  static DiscernException absent(GridEditor table, String prefix) {
    return table
        .diagnostics()
        .refusal(
            "no heading starts with ",
            Diagnostics.quote(prefix),
            ". Check ",
            option(ReadOptions.SAMPLE_PREFIX),
            " against the header: ",
            Diagnostics.someQuoted(table.grid().names()),
            ".");
  }
}
