package org.discern.api.table;

import java.util.List;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes a file from its reader, row by row. For use by one thread.
 *
 * <p>A format that states its layout calls {@link #header} before the first row. Any other hands
 * over all rows, titles and header among them, and the importer works the layout out. Lines count
 * from 1. Any method may throw a {@link DiscernException}, as when a limit is passed.
 */
@ProviderType
public interface TableSink {
  /** What each row below the header is. */
  enum Rows {
    SAMPLES,
    FEATURES
  }

  void header(long line, Rows rows, List<Column> columns);

  /** Says that the rows are a spreadsheet's, which leave out the empty cells at their ends. */
  void spreadsheet(String sheet);

  void startRow(long line);

  /**
   * The next cell, from {@code start} up to {@code end}. It may spell a number; empty is missing.
   */
  void text(char[] text, int start, int end);

  /** The next cell. It may spell a number; empty is missing. */
  void text(String text);

  /** The next cell, with NaN for a missing value. */
  void number(double number);

  /**
   * The next cell, which a reader on several threads has parsed already. The text is at most 15
   * digits, with perhaps a minus and a point. The importer may still take it for a name, or find
   * that points mark thousands.
   */
  default void number(double number, char[] text, int start, int end) {
    text(text, start, end);
  }

  /**
   * The next cells, which are each spelled 0. They take no memory in a row that is mostly zeros.
   */
  default void zeros(int count) {
    for (int cell = 0; cell < count; cell++) {
      text("0");
    }
  }

  void endRow();

  /**
   * Hands over a matrix whole, in the place of a header and rows. The features' names may repeat.
   *
   * @param samples the name of each sample
   * @param features which the sink takes out of the list, so that they can be let go if it needs
   *     copies
   */
  void matrix(List<String> samples, List<Feature> features);

  /**
   * Which samples to read of a matrix that says nothing of them but their barcodes. A raw 10x
   * matrix lists millions of droplets, of which the sample sheet names the few that hold a cell.
   *
   * @return ascending positions in the list
   */
  int[] barcodesToRead(List<String> barcodes);

  /**
   * Something known of each sample, in their order, and empty where it is not known. It may serve
   * as class, batch or group. A source with annotations alone is a sample sheet joined by position.
   */
  void annotateSamples(String name, List<String> values);

  /** Names the column that holds the classes by the format's custom. The user may name another. */
  void suggestClass(String name);

  /** Whether a column or row of this name would be taken for the classes, batches or groups. */
  boolean namesClasses(String heading);

  /** Counts memory that the reader is about to take against the limit on the heap. */
  void reserve(long bytes);

  /** Records a guess, such as "comma" for the "delimiter". */
  void assume(String topic, String guess);

  /** Records what an option, such as "layer", may be for this file. */
  default void offer(String option, List<String> values) {}

  /** Records a full sentence on what the user should look at. */
  void warn(String sentence);

  /**
   * An exception to throw, whose message is the place and then the reason.
   *
   * @param line 0 for the file as a whole
   */
  DiscernException refusal(long line, String reason);

  /** The same, for a reason that mentions options. */
  DiscernException refusal(long line, Message reason);
}
