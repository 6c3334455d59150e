package org.discern.commands.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.internal.text.ListFile;
import org.discern.internal.text.ListFile.Line;

/** The names in a file: a list, a table with a column of names, or a saved result. */
final class NameFile {
  /**
   * The headings of a column of names, the likeliest first. Only these make the first line a
   * header, so that a misspelled first name is never skipped. R heads a vector with x.
   */
  private static final List<Pattern> HEADINGS =
      List.of(
          Pattern.compile("(?i)names?"),
          Pattern.compile(
              "(?i)(feature|probe|probe.?set|gene|marker|protein)s?(.?(name|id|symbol|list)s?)?"),
          Pattern.compile("(?i)symbols?|ids?|id_ref|panel|x"));

  private NameFile() {}

  /**
   * The names, in the file's order.
   *
   * @param savedNames reads the names of the features in a saved result
   * @throws DiscernException if the file is unreadable or holds none
   */
  static List<String> read(
      Message option, Path path, FeatureNames known, Function<Path, List<String>> savedNames) {
    ListFile file = ListFile.read(option, path, known::isNameOrSymbol);
    List<Line> lines = file.lines();
    List<String> names = new ArrayList<>();
    if (!lines.isEmpty()) {
      String first = lines.get(0).text().strip();
      if (first.startsWith("{") && !known.isNameOrSymbol(first)) {
        return savedNames.apply(path);
      }
      OptionalInt column = namesColumn(lines.get(0), known);
      names.addAll(
          column.isPresent() ? column(file, column.getAsInt(), known) : allCells(lines, known));
    }
    names.removeIf(String::isEmpty);
    if (names.isEmpty()) {
      throw DiscernException.input(option, ": the file holds no names. Write one on each line.");
    }
    return names;
  }

  private static OptionalInt namesColumn(Line header, FeatureNames known) {
    List<String> cells = header.cells();
    if (known.isNameOrSymbol(header.text().strip())
        || cells.stream().allMatch(known::isNameOrSymbol)) {
      return OptionalInt.empty();
    }
    return HEADINGS.stream()
        .flatMapToInt(
            heading ->
                IntStream.range(0, cells.size())
                    .filter(column -> heading.matcher(cells.get(column)).matches()))
        .findFirst();
  }

  private static List<String> column(ListFile file, int column, FeatureNames known) {
    Line header = file.lines().get(0);
    char delimiter = header.delimiter();
    int columns = header.cells(delimiter).size();
    List<Line> rows = file.lines().subList(1, file.lines().size());
    if (columns == 1) {
      return allCells(rows, known);
    }
    List<String> names = new ArrayList<>();
    for (Line row : rows) {
      List<String> cells = row.cells(delimiter);
      if (cells.size() <= column || cells.size() > columns) {
        throw file.refusal(
            row, "it has " + cells.size() + " cells, and the header " + columns + ". Mend it.");
      }
      names.add(unguarded(cells.get(column), known));
    }
    return names;
  }

  private static List<String> allCells(List<Line> lines, FeatureNames known) {
    List<String> names = new ArrayList<>();
    for (Line line : lines) {
      String whole = line.text().strip();
      for (String cell : known.isNameOrSymbol(whole) ? List.of(whole) : line.cells()) {
        names.add(unguarded(cell, known));
      }
    }
    return names;
  }

  /** Without single quotes, or the apostrophe that keeps a spreadsheet from seeing a formula. */
  private static String unguarded(String cell, FeatureNames known) {
    if (known.isNameOrSymbol(cell) || cell.length() < 2 || !cell.startsWith("'")) {
      return cell;
    }
    return cell.substring(1, cell.length() - (cell.endsWith("'") ? 1 : 0));
  }
}
