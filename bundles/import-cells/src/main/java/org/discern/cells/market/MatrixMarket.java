package org.discern.cells.market;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discern.api.table.TableSink;
import org.discern.cells.matrix.MatrixBuilder;

/** Parses a general matrix in coordinates: a banner, its size, and a line for each entry. */
public final class MatrixMarket {
  private static final Pattern BANNER =
      Pattern.compile(
          "(?i)%%MatrixMarket\\s+matrix\\s+coordinate\\s+(integer|unsigned-integer|real|double|pattern)\\s+general\\s*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final int EXACT_DIGITS = 15;

  private final BufferedReader text;
  private final TableSink sink;
  private final double[] numbers = new double[3];
  private long line = 1;

  public MatrixMarket(BufferedReader text, TableSink sink) {
    this.text = text;
    this.sink = sink;
  }

  public void read(NameLists names) throws IOException {
    Matcher banner = BANNER.matcher(Objects.requireNonNullElse(text.readLine(), ""));
    if (!banner.matches()) {
      throw sink.refusal(
          1,
          "only a general matrix of numbers in coordinates can be read. Write it from a sparse matrix, with symmetry=\"general\" in SciPy.");
    }
    if (!next(3)) {
      throw sink.refusal(line, "the file is cut off before its size. Download or copy it again.");
    }
    boolean featuresInRows = featuresInRows(names);
    double rows = numbers[0];
    double columns = numbers[1];
    long entries = (long) numbers[2];
    MatrixBuilder matrix = new MatrixBuilder(sink, names.samples, names.features);
    int width = banner.group(1).equalsIgnoreCase("pattern") ? 2 : 3;
    long read = 0;
    for (numbers[2] = 1; next(width); read++) {
      int row = index(numbers[0], rows, "row");
      int column = index(numbers[1], columns, "column");
      matrix.add(featuresInRows ? column : row, featuresInRows ? row : column, numbers[2]);
    }
    if (read != entries) {
      throw sink.refusal(
          line,
          "the file has %d entries, but its header says %d. It is cut off or damaged: download or copy it again."
              .formatted(read, entries));
    }
    matrix.finish();
  }

  private boolean featuresInRows(NameLists names) {
    int features = names.features.size();
    int samples = names.samples.listed();
    boolean inRows = numbers[0] == features && numbers[1] == samples;
    if (!inRows && (numbers[0] != samples || numbers[1] != features)) {
      throw sink.refusal(
          line,
          "the matrix is %d by %d, but %s has %d lines and %s has %d. Check that the three belong together, and that the lists have no header."
              .formatted(
                  (long) numbers[0],
                  (long) numbers[1],
                  names.featureFile,
                  features,
                  names.sampleFile,
                  samples));
    }
    sink.assume("matrix", inRows ? "a row for each feature" : "a row for each sample");
    return inRows;
  }

  private int index(double number, double most, String kind) {
    if (!(number >= 1 && number <= most) || (int) number != number) {
      throw sink.refusal(
          line,
          "this entry's %s is not between 1 and %d. The file is damaged: download or write it again."
              .formatted(kind, (long) most));
    }
    return (int) number - 1;
  }

  /** Reads the numbers of the next line that is neither empty nor a comment. */
  private boolean next(int expected) throws IOException {
    for (String content = text.readLine(); content != null; content = text.readLine()) {
      line++;
      int count = 0;
      for (int at = 0; at < content.length() && content.charAt(0) != '%'; at++) {
        int start = at;
        while (at < content.length() && content.charAt(at) > ' ') {
          at++;
        }
        if (at > start && count++ < expected) {
          numbers[count - 1] = number(content, start, at);
        }
      }
      if (count == expected) {
        return true;
      } else if (count > 0) {
        throw sink.refusal(
            line,
            "this line has %d numbers in the place of %d. The file is cut off or damaged: download or copy it again."
                .formatted(count, expected));
      }
    }
    return false;
  }

  private double number(String content, int start, int end) {
    long whole = 0;
    int at = start;
    for (; at < end && content.charAt(at) >= '0' && content.charAt(at) <= '9'; at++) {
      whole = 10 * whole + (content.charAt(at) - '0');
    }
    if (at == end && end - start <= EXACT_DIGITS) {
      return (double) whole;
    }
    String word = content.substring(start, end);
    if (word.equalsIgnoreCase("nan") || word.equals("NA")) {
      return Double.NaN;
    } else if (!NUMBER.matcher(word).matches()) {
      throw sink.refusal(
          line, "this line holds something that is no number. Correct or remove it.");
    }
    return Double.parseDouble(word);
  }
}
