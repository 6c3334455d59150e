package org.discern.formats;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;

/** The lines of a file that have content, one at a time, and their cells between tabs. */
final class Lines implements Closeable {
  /** A short string, and its entry in a list. */
  static final int STRING_BYTES = 64;

  private static final int QUOTED_LENGTH = 40;

  private final BufferedReader text;
  private final TableSink sink;
  private String line = "";
  private long number;

  Lines(TableSource source, TableSink sink) throws IOException {
    this.sink = sink;
    text = new BufferedReader(source.text());
  }

  /** Moves to the next line that is not blank, and returns whether there is one. */
  boolean advance() throws IOException {
    for (String next = text.readLine(); next != null; next = text.readLine()) {
      number++;
      if (!next.isBlank()) {
        line = next;
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line, which must be there. */
  void expect(String what) throws IOException {
    if (!advance()) {
      throw cutOff(what);
    }
  }

  DiscernException cutOff(String what) {
    return refusal("the file ends before " + what + ". Download or copy it again.");
  }

  String line() {
    return line;
  }

  long number() {
    return number;
  }

  /** Whether the line starts so, in any letter case, and perhaps within quotes. */
  boolean startsWith(String start) {
    return line.regionMatches(true, line.charAt(0) == '"' ? 1 : 0, start, 0, start.length());
  }

  DiscernException refusal(String reason) {
    return sink.refusal(number, reason);
  }

  DiscernException refusal(Message reason) {
    return sink.refusal(number, reason);
  }

  /** The cells between tabs, without the quotes and blanks around each. */
  List<String> cells() {
    return split('\t').stream().map(Lines::unquoted).toList();
  }

  /** The words between blanks. */
  List<String> words() {
    sink.reserve(STRING_BYTES * line.chars().filter(c -> c == ' ' || c == '\t').count());
    return List.of(line.strip().split("\\s+", -1));
  }

  List<String> split(char delimiter) {
    sink.reserve(STRING_BYTES * line.chars().filter(c -> c == delimiter).count());
    return List.of(line.split(String.valueOf(delimiter), -1));
  }

  /** The cells of a header, without the empty ones that a spreadsheet leaves at its end. */
  List<String> headings() {
    List<String> cells = cells();
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return cells.subList(0, count);
  }

  /** Hands the line to the sink as a row, without empty cells beyond the table's width. */
  void sendRow(int width) {
    char[] chars = line.toCharArray();
    sink.startRow(number);
    for (int start = 0, column = 0; start <= chars.length; column++) {
      int tab = line.indexOf('\t', start);
      int end = tab < 0 ? chars.length : tab;
      if (start < end && chars[start] == '"') {
        sink.text(unquoted(line.substring(start, end)));
      } else if (start < end || column < width) {
        sink.text(chars, start, end);
      }
      start = end + 1;
    }
    sink.endRow();
  }

  /** These formats have no quoting of their own, so a quote that has no partner is plain text. */
  private static String unquoted(String padded) {
    String cell = padded.strip();
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }

  /** A count or an index on this line. */
  int whole(String word, String what) {
    boolean digits = !word.isEmpty() && word.length() < 10;
    for (int i = 0; i < word.length(); i++) {
      digits &= word.charAt(i) >= '0' && word.charAt(i) <= '9';
    }
    if (!digits) {
      throw refusal(
          "%s stands for %s, but is no whole number below a billion. Correct it."
              .formatted(quote(word), what));
    }
    return Integer.parseInt(word);
  }

  static String quote(String text) {
    return "\""
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "\"";
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
