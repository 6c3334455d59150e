package org.discern.delimited;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.table.Origin;

/** What the reader has to tell the user about one file: guesses, warnings and refusals. */
final class Findings {
  private static final int LISTED = 5;
  private static final int QUOTED_LENGTH = 40;

  private final String file;
  private final Map<String, String> assumptions = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  Findings(String file) {
    this.file = file;
  }

  void assume(String topic, String guess) {
    assumptions.put(topic, guess);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** A refusal of the file as a whole. */
  DiscernException refusal(String reason) {
    return DiscernException.input(file + ": " + reason);
  }

  DiscernException refusal(long line, String reason) {
    return DiscernException.input(file + ", line " + line + ": " + reason);
  }

  Origin origin() {
    return new Origin(file, "", "", assumptions, warnings);
  }

  /** The first few items, and how many more there are. */
  static String some(List<String> items) {
    String first = String.join(", ", items.subList(0, Math.min(LISTED, items.size())));
    return items.size() <= LISTED ? first : first + " and " + (items.size() - LISTED) + " more";
  }

  /** Text from the file, made short and safe to print. */
  static String quote(String text) {
    String start = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < start.length(); i++) {
      quoted.append(Character.isISOControl(start.charAt(i)) ? ' ' : start.charAt(i));
    }
    return quoted.append('"').toString();
  }
}
