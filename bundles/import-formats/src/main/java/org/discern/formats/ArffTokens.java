package org.discern.formats;

/** The words of one line of ARFF. Commas and blanks divide them, and % starts a comment. */
final class ArffTokens {
  private final Lines lines;
  private final String line;
  private int at;
  private boolean quoted;

  ArffTokens(Lines lines) {
    this.lines = lines;
    line = lines.line();
  }

  boolean hasMore() {
    while (at < line.length() && line.charAt(at) <= ' ') {
      at++;
    }
    return at < line.length() && line.charAt(at) != '%';
  }

  /** Passes over a brace or comma, if that is what comes next. */
  boolean skip(char mark) {
    boolean found = hasMore() && line.charAt(at) == mark;
    at += found ? 1 : 0;
    return found;
  }

  /** Whether the last word was in quotes, which makes a question mark a value. */
  boolean wasQuoted() {
    return quoted;
  }

  /** The next word, which must be there, and the comma after it. */
  String next(String what) {
    if (!hasMore() || "{},".indexOf(line.charAt(at)) >= 0) {
      throw lines.refusal(
          "%s is missing at character %d. Add it, and check that the file is not cut off."
              .formatted(what, at + 1));
    }
    quoted = line.charAt(at) == '\'' || line.charAt(at) == '"';
    String word = quoted ? inQuotes() : bare();
    skip(',');
    return word;
  }

  private String bare() {
    int start = at;
    while (at < line.length() && line.charAt(at) > ' ' && "{},%".indexOf(line.charAt(at)) < 0) {
      at++;
    }
    return line.substring(start, at);
  }

  private String inQuotes() {
    char quote = line.charAt(at++);
    StringBuilder word = new StringBuilder();
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (c == quote) {
        return word.toString();
      }
      if (c == '\\' && at < line.length()) {
        c = line.charAt(at++);
        int control = "nrt".indexOf(c);
        c = control < 0 ? c : "\n\r\t".charAt(control);
      }
      word.append(c);
    }
    throw lines.refusal("a quote is not closed. Close it at the end of its value.");
  }
}
