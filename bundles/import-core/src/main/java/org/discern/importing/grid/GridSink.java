package org.discern.importing.grid;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Column;
import org.discern.api.table.Column.Role;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.values.Cells;
import org.discern.importing.values.Decimal;
import org.discern.importing.values.NumberNotation;
import org.jspecify.annotations.Nullable;

/** Fills a grid with what a reader gives. Numbers never become strings on the way. */
public final class GridSink implements TableSink {
  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final Limits limits;
  private final Cells cells;
  private final HeaderFinder opening;
  private final boolean sampleSheet;
  private final Optional<ParsedFile> labels;
  private final List<String> labelNames = new ArrayList<>();
  private final List<SampleAttribute> annotations = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>();
  private Optional<String> suggestedClass = Optional.empty();
  private boolean ragged;

  /** Null until the header is known. Till then the current row goes to {@link #held}. */
  private @Nullable RowWriter writer;

  private HeaderFinder.Row held = new HeaderFinder.Row(0, new ArrayList<>(), new BitSet());

  /** Of a sample sheet, all cells are kept as they are spelled. */
  public GridSink(
      ReadOptions options,
      NumberNotation notation,
      boolean sampleSheet,
      Optional<ParsedFile> labels,
      Limits limits,
      Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
    this.limits = limits;
    this.sampleSheet = sampleSheet;
    this.labels = labels;
    cells = new Cells(notation, options, limits, diagnostics);
    opening = new HeaderFinder(options, diagnostics);
    List<String> spelled = new ArrayList<>(ReadOptions.LABEL_COLUMNS);
    Collections.addAll(
        spelled,
        ReadOptions.NAMES,
        ReadOptions.SAMPLE_COLUMN,
        ReadOptions.FEATURE_COLUMN,
        ReadOptions.NOMINAL);
    labelNames.addAll(LabelColumns.covariates(options, List.of()));
    for (String option : spelled) {
      for (String item : options.list(option)) {
        labelNames.add(item.strip());
        labelNames.addAll(List.of(item.split(",", -1)));
      }
    }
  }

  @Override
  public void header(long line, Rows rows, List<Column> columns) {
    begin(new Grid.Header(line, columns, 0, Optional.of(rows)), columns.size());
  }

  private RowWriter begin(Grid.Header header, int longestRow) {
    if (header.columns().size() > Limits.FEATURES + 2) {
      throw refusal(header.line(), Limits.tooMany(Limits.FEATURES, "columns"));
    }
    List<Column> columns = new ArrayList<>();
    for (Column column : header.columns()) {
      columns.add(new Column(cells.checked(column.name().strip(), header.line()), column.role()));
    }
    Grid grid =
        new Grid(new Grid.Header(header.line(), columns, header.first(), header.rows()), cells);
    writer =
        new RowWriter(
            grid,
            ragged ? RowWriter.ANY_LENGTH : longestRow,
            this::holdsLabels,
            sampleSheet,
            limits,
            diagnostics);
    return writer;
  }

  /** Whether a column or row of this name must keep its spelling: "007" is a name and not 7. */
  private boolean holdsLabels(String name) {
    for (String label : labelNames) {
      if (label.equalsIgnoreCase(name)) {
        return true;
      }
    }
    return Headings.classRank(name) > 0
        || Headings.identifies(name, false)
        || name.equals("IID")
        || name.equals("FID");
  }

  @Override
  public void spreadsheet(String sheet) {
    ragged = true;
    diagnostics.inSheet(sheet);
  }

  @Override
  public void startRow(long line) {
    if (writer == null) {
      held = new HeaderFinder.Row(line, new ArrayList<>(), new BitSet());
    } else {
      writer.start(line);
    }
  }

  @Override
  public void text(char[] text, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Cells.isBlank(text[start])) {
      start++;
    }
    while (start < end && Cells.isBlank(text[end - 1])) {
      end--;
    }
    if (writer == null) {
      hold(start == end ? "" : new String(text, start, end - start));
    } else {
      writer.text(text, start, end);
    }
  }

  @Override
  public void text(String text) {
    text(text.toCharArray(), 0, text.length());
  }

  @Override
  public void number(double number) {
    if (!Double.isFinite(number)) {
      text(Double.isNaN(number) ? "" : Double.toString(number));
    } else if (writer == null) {
      held.numbers().set(held.cells().size());
      hold(Decimal.spell(number));
    } else {
      writer.number(number);
    }
  }

  @Override
  public void number(double number, char[] text, int start, int end) {
    if (writer == null) {
      text(text, start, end);
    } else {
      writer.number(number, text, start, end);
    }
  }

  @Override
  public void zeros(int count) {
    if (writer == null) {
      TableSink.super.zeros(count);
    } else {
      writer.zeros(count);
    }
  }

  @Override
  public void matrix(List<String> samples, List<Feature> given) {
    if (samples.isEmpty()) {
      throw refusal(0, "the matrix has no samples. Check that it is the right file.");
    }
    if (samples.size() > Limits.SAMPLES) {
      throw refusal(0, Limits.tooMany(Limits.SAMPLES, "samples"));
    }
    header(0, Rows.SAMPLES, List.of(new Column("sample", Role.NAME)));
    for (int row = 0; row < samples.size(); row++) {
      startRow(0);
      text(samples.get(row).isBlank() ? Integer.toString(row + 1) : samples.get(row));
      endRow();
    }
    for (Feature feature : given) {
      if (feature.samples() != samples.size()) {
        throw new IllegalArgumentException(feature.name() + " has the wrong number of values");
      }
      String name = cells.checked(feature.name().strip(), 0);
      features.add(feature.withName(name.isEmpty() ? "feature " + (features.size() + 1) : name));
    }
    given.clear();
  }

  @Override
  public int[] barcodesToRead(List<String> barcodes) {
    return RawBarcodes.toRead(barcodes, labels.flatMap(ParsedFile::grid), options, diagnostics);
  }

  private void hold(String cell) {
    if (held.cells().size() > Limits.FEATURES + 2) {
      throw refusal(held.line(), Limits.tooMany(Limits.FEATURES, "columns"));
    }
    reserve(bytesToHold(cell));
    held.cells().add(cell);
  }

  private static long bytesToHold(String cell) {
    return cell.isEmpty() ? Long.BYTES : Limits.STRING_BYTES / 2L + cell.length();
  }

  @Override
  public void endRow() {
    if (writer != null) {
      writer.end();
    } else if (held.filled() == 0) {
      reserve((long) -Long.BYTES * held.cells().size());
    } else if (opening.add(held)) {
      findHeader();
    }
  }

  private void findHeader() {
    HeaderFinder.Row header = opening.header(ragged);
    List<Column> columns = new ArrayList<>();
    header.cells().forEach(name -> columns.add(new Column(name, Role.UNKNOWN)));
    int first =
        opening.body().stream().mapToInt(HeaderFinder.Row::start).reduce(header.start(), Math::min);
    RowWriter rows =
        begin(
            new Grid.Header(header.line(), columns, first, Optional.empty()),
            Math.max(columns.size(), opening.usualLength()));
    for (HeaderFinder.Row row : opening.body()) {
      rows.start(row.line());
      for (int i = 0; i < row.cells().size(); i++) {
        String cell = row.cells().get(i);
        reserve(-bytesToHold(cell));
        if (row.numbers().get(i)) {
          number(Double.parseDouble(cell));
        } else {
          text(cell);
        }
      }
      rows.end();
      row.cells().clear();
    }
  }

  @Override
  public void annotateSamples(String name, List<String> values) {
    reserve(
        (long) Long.BYTES * values.size()
            + (long) Limits.STRING_BYTES * new HashSet<>(values).size());
    annotations.add(
        new SampleAttribute(
            name,
            Diagnostics.quote(name),
            values.stream().map(String::strip).toList(),
            true,
            SampleAttribute.ELSEWHERE));
  }

  @Override
  public void suggestClass(String name) {
    suggestedClass = Optional.of(name);
  }

  @Override
  public boolean namesClasses(String heading) {
    return Headings.classRank(heading) > 0
        || Headings.groupRank(heading) > 0
        || LabelColumns.names(options).stream().anyMatch(heading::equalsIgnoreCase);
  }

  @Override
  public void reserve(long bytes) {
    if (!limits.take(bytes)) {
      throw diagnostics.refusal(limits.heapExceeded());
    }
  }

  @Override
  public void assume(String topic, String guess) {
    diagnostics.assume(topic, guess);
  }

  @Override
  public void offer(String option, List<String> values) {
    diagnostics.choices().put(option, List.copyOf(values));
  }

  @Override
  public void warn(String sentence) {
    diagnostics.warn(sentence);
  }

  @Override
  public DiscernException refusal(long line, String reason) {
    return diagnostics.refusalAt(line, reason);
  }

  @Override
  public DiscernException refusal(long line, Message reason) {
    return diagnostics.refusalAt(line, reason);
  }

  /** What was read, once the reader is done. */
  public ParsedFile finish() {
    if (writer == null && !opening.isEmpty()) {
      findHeader();
    }
    if (writer == null && annotations.isEmpty()) {
      throw diagnostics.refusal(
          "there is no row with content. Check the file, and ",
          option(ReadOptions.HEADER_LINE),
          " if it was given.");
    }

    return new ParsedFile(
        Optional.ofNullable(writer).map(RowWriter::grid),
        annotations,
        features,
        suggestedClass,
        limits,
        diagnostics);
  }
}
