package org.discern.importing.diagnostics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.jspecify.annotations.Nullable;

/** What there is to tell the user about one file: guesses, warnings and refusals. */
public final class Diagnostics {
  public static final int LISTED = 5;
  private static final int QUOTED_LENGTH = 60;
  private static final int LETTERS = 26;

  private final String file;
  private final Map<String, String> assumptions = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, List<String>> choices = new HashMap<>();
  private final Map<String, String> uses = new HashMap<>();
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private @Nullable String sheet;

  public Diagnostics(String file) {
    this.file = file;
  }

  public String file() {
    return file;
  }

  /** From now on, places are named as a spreadsheet names them. */
  public void inSheet(String name) {
    sheet = name;
  }

  public void assume(String topic, String guess) {
    assumptions.put(topic, guess);
  }

  /** Adds to what is said on a topic. */
  public void append(String topic, String guess) {
    assumptions.merge(topic, guess, (said, more) -> said + ", " + more);
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public Map<String, String> assumptions() {
    return assumptions;
  }

  /** What an option may be for this file. To be added to, as are the next two. */
  public Map<String, List<String>> choices() {
    return choices;
  }

  /** The option that a variable serves, by the variable's name. */
  public Map<String, String> uses() {
    return uses;
  }

  /** Why a variable is no feature, by its name. */
  public Map<String, String> leftOut() {
    return leftOut;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** A refusal of the file as a whole, whose reason is {@link Message#of} the parts. */
  public DiscernException refusal(Object... reason) {
    return refusalAt(0, reason);
  }

  public DiscernException refusalAt(long line, Object... reason) {
    return DiscernException.input(
        file,
        sheet == null ? "" : ", sheet " + quote(sheet),
        line > 0 ? ", " + line(line) : "",
        ": ",
        Message.of(reason));
  }

  public String line(long line) {
    return (sheet == null ? "line " : "row ") + line;
  }

  public String column(int column) {
    if (sheet == null) {
      return "column " + (column + 1);
    }
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
      letters.insert(0, (char) ('A' + rest % LETTERS));
    }
    return "column " + letters;
  }

  /** The first few items, and how many more there are. */
  public static String some(List<String> items) {
    String first = String.join(", ", items.subList(0, Math.min(LISTED, items.size())));
    return items.size() <= LISTED ? first : first + " and " + (items.size() - LISTED) + " more";
  }

  public static String someQuoted(List<String> items) {
    return some(items.stream().map(Diagnostics::quote).toList());
  }

  /** Text from the file, made short and safe to print. Long paths differ at their ends. */
  public static String quote(String text) {
    int half = QUOTED_LENGTH / 2;
    String brief =
        text.length() > QUOTED_LENGTH
            ? text.substring(0, half) + "..." + text.substring(text.length() - half)
            : text;
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < brief.length(); i++) {
      quoted.append(Character.isISOControl(brief.charAt(i)) ? ' ' : brief.charAt(i));
    }
    return quoted.append('"').toString();
  }
}
