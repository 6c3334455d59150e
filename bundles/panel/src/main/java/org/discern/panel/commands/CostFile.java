package org.discern.panel.commands;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.commands.input.FeatureNames;
import org.discern.internal.text.ListFile;
import org.discern.internal.text.ListFile.Line;

/** A file with a name and a cost on each line. */
final class CostFile {
  private static final String ALL_THE_REST = "*";
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d+)?");

  /** A thousand in some countries, and one in others. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private CostFile() {}

  /**
   * The costs by feature name. A symbol's cost goes to each of its features that has no line of its
   * own.
   *
   * @throws DiscernException if the file is unreadable, empty or has a line that makes no sense
   */
  static Map<String, Double> read(Message option, Path path, FeatureNames known) {
    ListFile file = ListFile.read(option, path, known::isNameOrSymbol);
    Map<String, Double> listed = new HashMap<>();
    for (Line line : file.lines()) {
      List<String> cells = line.cells();
      if (cells.size() != 2 || cells.get(0).isEmpty()) {
        throw file.refusal(
            line,
            "expected a name and a cost, with a comma, tab or semicolon between them, not \""
                + line.text().strip()
                + "\".");
      }
      String name = cells.get(0);
      boolean header =
          line.equals(file.lines().get(0))
              && !name.equals(ALL_THE_REST)
              && !known.isNameOrSymbol(name)
              && !NUMBER.matcher(cells.get(1)).matches();
      if (!header) {
        double cost = cost(file, line, name, cells.get(1));
        Double before = listed.put(name, cost);
        if (before != null && before != cost) {
          throw file.refusal(line, name + " has another cost further up. Keep one of the two.");
        }
      }
    }
    if (listed.isEmpty()) {
      throw DiscernException.input(
          option, ": the file holds no costs. Write a name and a number on each line.");
    }
    Map<String, Double> costs = new HashMap<>();
    listed.forEach(
        (name, cost) ->
            known
                .meantBy(name)
                .forEach(feature -> costs.put(feature, listed.getOrDefault(feature, cost))));
    return costs;
  }

  private static double cost(ListFile file, Line line, String name, String text) {
    if (AMBIGUOUS.matcher(text).matches()) {
      throw file.refusal(
          line,
          "the comma in "
              + text
              + " may mark thousands or decimals. Leave it out, or use a point.");
    }
    double cost =
        NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    if (!Double.isFinite(cost)) {
      throw file.refusal(
          line, "the cost of " + name + ", \"" + text + "\", is not a number such as 12 or 0.5.");
    }
    if (cost < 0) {
      throw file.refusal(
          line, name + " has a negative cost, " + text + ". Give it a cost of 0 or more.");
    }
    return cost;
  }
}
