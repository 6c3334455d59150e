package org.discern.internal.option;

import static org.discern.internal.option.Option.Trait.ALWAYS_RECORDED;
import static org.discern.internal.option.Option.Trait.INHERITED_BY_APPLY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;

/**
 * The options that say how to read a table. A new one is an entry in {@link #CONTENT} or {@link
 * #FORMAT}: every command that reads a table then takes it, and hands it to the readers in {@link
 * ReadOptions}, which provenance records whole.
 */
public final class ReadingOptions {
  public static final Option<String> TABLE =
      Option.file(
          "table",
          "TABLE",
          "CSV, TSV, xlsx, h5ad, a 10x file or folder, Matrix Market, GEO, GCT, ARFF, LIBSVM or featureCounts, plain or gzipped; - for standard input.");

  public static final Option<String> BATCH =
      Option.text(
          ReadOptions.BATCH,
          "COLUMN",
          "The column that holds each sample's batch or study. Only samples of one batch are compared, and one set must serve all batches.");

  public static final Option<String> HIERARCHY =
      Option.text(
          ReadOptions.HIERARCHY,
          "COLUMN",
          "The column that holds each sample's coarse class, such as its lineage. A panel then takes more care not to confuse two of those.");

  public static final Option<String> OUTCOME =
      Option.text(
              ReadOptions.OUTCOME,
              "COLUMN",
              "For a panel: the column of a number to predict, in the place of classes.")
          .with(INHERITED_BY_APPLY);

  public static final Option<String> TIME =
      Option.text(
              ReadOptions.TIME,
              "COLUMN",
              "For a panel that predicts survival: the column of the times to the event or to the end of follow-up.")
          .with(INHERITED_BY_APPLY);

  public static final Option<String> EVENT =
      Option.text(
              ReadOptions.EVENT,
              "COLUMN",
              "With it, the column that says whether the event happened: 1 or 0.")
          .with(INHERITED_BY_APPLY);

  public static final Option<String> EVENT_CODE =
      Option.text(
              ReadOptions.EVENT_CODE,
              "CODE",
              "The value in that column that means the event, if it is not 1.")
          .with(INHERITED_BY_APPLY);

  public static final Option<String> ADJUST =
      Option.text(
              ReadOptions.ADJUST,
              "COLUMNS",
              "For a number or survival: covariates, such as age,sex. They are in the model but not in the panel.")
          .with(INHERITED_BY_APPLY);

  public static final Option<String> GROUP =
      Option.text(
              ReadOptions.GROUP,
              "COLUMN",
              "Hold out samples together if they have one value in COLUMN; none if all are independent. Default: a column such as donor or patient, or else the samples' names.")
          .with(ALWAYS_RECORDED);

  private static final Option<List<String>> DROP_SAMPLES =
      Option.text(
              ReadOptions.DROP_SAMPLES,
              "NAMES",
              "Samples to leave out, with commas between them (\\, for a comma in a name). May be repeated.")
          .commaSeparated();

  /**
   * What the rows and columns mean. A list that is {@code repeated} reaches the importer unsplit,
   * since only that knows which names hold a comma.
   */
  public static final List<Option<?>> CONTENT =
      List.of(
          Option.text(
                  ReadOptions.CLASS,
                  "NAME",
                  "The column, row or annotation that holds the classes. Default: the one clear candidate.")
              .with(INHERITED_BY_APPLY),
          Option.file(
              ReadOptions.LABELS, "FILE", "A sample sheet or CLS file that holds the classes."),
          Option.text(
              ReadOptions.LABELS_SHEET, "SHEET", "The sheet of that file, if it is a workbook."),
          Option.flag(
              ReadOptions.PARTIAL_NAMES,
              "Accept a sample's name that matches the sample sheet's in part, and in one way only."),
          Option.text(
                  ReadOptions.CLASSES,
                  "NAMES",
                  "Keep only these classes, with commas between them.")
              .repeated(),
          Option.text(ReadOptions.VERSUS_REST, "CLASS", "Set this class against all others.")
              .with(INHERITED_BY_APPLY),
          Option.flag(
                  ReadOptions.EXACT_CLASSES,
                  "Keep classes apart that differ only in spelling, such as Aa and aa.")
              .with(INHERITED_BY_APPLY),
          Option.text(
              ReadOptions.FEATURES_IN,
              "PLACE",
              "rows or columns. Default: by where the classes and names are."),
          Option.text(ReadOptions.NAMES, "COLUMN", "The column that names the rows."),
          Option.text(
                  ReadOptions.IGNORE,
                  "NAMES",
                  "Columns or rows to leave out, with commas between them.")
              .repeated(),
          Option.text(
                  ReadOptions.KEEP,
                  "NAMES",
                  "Columns or rows that hold data, though they look like identifiers or give the class away.")
              .repeated(),
          Option.text(
                  ReadOptions.NOMINAL,
                  "NAMES",
                  "Columns or rows whose values are categories, even if they are numbers.")
              .repeated()
              .with(INHERITED_BY_APPLY),
          Option.text(
              ReadOptions.EMPTY_CLASSES,
              "HOW",
              "fill an empty class from the sample before it, or drop the sample."),
          Option.text(
                  ReadOptions.SAMPLE_PREFIX,
                  "TEXT",
                  "Take as samples only the columns whose headings start so, such as 'LFQ intensity'.")
              .with(INHERITED_BY_APPLY),
          Option.text(
              ReadOptions.SAMPLE_COLUMN,
              "NAME",
              "In a long table, with a row for each value: the column of the samples."),
          Option.text(
                  ReadOptions.FEATURE_COLUMN,
                  "NAME",
                  "In a long table: the column of the features.")
              .with(INHERITED_BY_APPLY),
          Option.text(
                  ReadOptions.VALUE_COLUMN, "NAME", "In a long table: the column of the values.")
              .with(INHERITED_BY_APPLY),
          Option.text(
                  ReadOptions.REPLICATES,
                  "HOW",
                  "mean or median: join a long table's repeated values of one sample and feature.")
              .with(INHERITED_BY_APPLY),
          Option.text(
              ReadOptions.LAYER,
              "NAME",
              "The matrix of an h5ad file: X, raw or a layer. Default: raw if there is one, else X. For 10x: a feature type, a genome, or all."),
          Option.text(
              ReadOptions.NORMALIZE,
              "ID",
              "log-cp10k or log-cpm: scale each sample's counts to 10,000 or a million, and take log(1 + x); the id of a plug-in; or none. Default: one of the first two for sequencing counts, else none."),
          DROP_SAMPLES,
          OUTCOME,
          TIME,
          EVENT,
          EVENT_CODE,
          ADJUST,
          BATCH,
          HIERARCHY,
          GROUP);

  /** What overrides each guess about how the file is written. */
  public static final List<Option<?>> FORMAT =
      List.of(
          Option.plugin(
              ReadOptions.READER,
              "The format, from '",
              Message.command("plugins"),
              "'. Default: by the content."),
          Option.text(
              ReadOptions.SHEET,
              "SHEET",
              "The workbook's sheet, by name or number. Default: the first with a table."),
          Option.text(
              ReadOptions.ENCODING,
              "CHARSET",
              "Such as windows-1250. Default: UTF-8, else windows-1252."),
          Option.text(
              ReadOptions.DELIMITER, "MARK", "comma, semicolon, tab, blanks or one character."),
          Option.text(ReadOptions.DECIMAL, "MARK", "The decimal mark: point or comma."),
          Option.text(
              ReadOptions.HEADER_LINE, "N", "The line of the header. What is above it is skipped."),
          Option.text(
                  ReadOptions.MISSING,
                  "WORDS",
                  "What means a missing value, with commas between. Default: NA, NaN, null, ?, N/A and #N/A.")
              .repeated()
              .with(INHERITED_BY_APPLY),
          Option.text(
                  ReadOptions.BELOW,
                  "WORDS",
                  "Words that stand for a value below all measured ones, such as <LOD.")
              .repeated()
              .with(INHERITED_BY_APPLY),
          Option.text(
                  ReadOptions.ABOVE,
                  "WORDS",
                  "Words that stand for a value above all measured ones, such as Undetermined among Ct values.")
              .repeated()
              .with(INHERITED_BY_APPLY),
          Option.flag(
                  ReadOptions.NO_CONVENTIONS,
                  "Read the table as it stands, without the conventions of the tool that wrote it.")
              .with(INHERITED_BY_APPLY));

  public static final List<Option<?>> ALL =
      Stream.concat(CONTENT.stream(), FORMAT.stream()).toList();

  private ReadingOptions() {}

  /**
   * The values as the readers take them.
   *
   * @throws DiscernException if they contradict each other
   */
  public static ReadOptions readOptions(OptionValues given) {
    OptionValues values = given.with(DROP_SAMPLES, given.names(DROP_SAMPLES, Set.of()));
    Map<String, String> texts = new HashMap<>();
    for (Option<?> option : ALL) {
      if (values.has(option)) {
        texts.put(option.name(), text(values.get(option)));
      }
    }
    ReadOptions options = new ReadOptions(texts);
    if (!options.has(ReadOptions.LABELS)
        && (options.has(ReadOptions.LABELS_SHEET) || options.has(ReadOptions.PARTIAL_NAMES))) {
      throw DiscernException.input(
          Message.option(ReadOptions.LABELS_SHEET),
          " and ",
          Message.option(ReadOptions.PARTIAL_NAMES),
          " are about a sample sheet. Name it with ",
          Message.option(ReadOptions.LABELS),
          ".");
    }
    return options;
  }

  private static String text(Object value) {
    return value instanceof List<?> items
        ? items.stream().map(Object::toString).collect(Collectors.joining("\n"))
        : value.toString();
  }

  /** The options for new samples: those given, and else what the training table's cells meant. */
  public static ReadOptions inherit(ReadOptions given, ReadOptions training) {
    Map<String, String> options = new HashMap<>(given.values());
    for (Option<?> option : ALL) {
      if (option.is(INHERITED_BY_APPLY) && training.has(option.name())) {
        options.putIfAbsent(option.name(), training.get(option.name()).orElseThrow());
      }
    }
    return new ReadOptions(options);
  }
}
