package org.discern.report.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.discern.report.content.Wording;

/** What a method measured on its way: for the paper's, the columns of its Tables 3 and 4. */
public final class MethodFigures {
  private MethodFigures() {}

  public static void write(TextPage page, Map<String, Double> figures) throws IOException {
    if (!figures.isEmpty()) {
      List<String> items = new ArrayList<>();
      figures.forEach((name, value) -> items.add(label(name) + " " + Wording.rounded(value)));
      page.blank();
      page.items("Method", items, ",");
    }
  }

  /** fractionalVariables as "fractional variables". */
  private static String label(String name) {
    return switch (name) {
      case "sizeSeconds" -> "seconds for k";
      case "betaSeconds" -> "seconds for beta";
      case "poolSets" -> "sets found for the pool";
      default -> name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    };
  }
}
