package org.discern.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/**
 * Reads SomaScan's ADAT. Its table has lines on the aptamers above a line of headings, and facts on
 * the samples to the left of their values. Thread-safe.
 */
@Component
public final class AdatReader implements TableReader {
  private static final String TABLE = "^TABLE_BEGIN";
  private static final Set<String> SHOWN =
      Set.of("Target", "TargetFullName", "UniProt", "EntrezGeneSymbol");
  private static final Set<String> CONTROLS = Set.of("Calibrator", "QC", "Buffer");

  @Override
  public String id() {
    return "adat";
  }

  @Override
  public String description() {
    return "SomaScan's ADAT";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    return source.head().lines().limit(3).anyMatch(line -> line.strip().equals("^HEADER"));
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (Lines lines = new Lines(source, sink)) {
      do {
        lines.expect(TABLE);
      } while (!lines.startsWith(TABLE));
      lines.expect("its table");
      int first = 1 + (int) lines.cells().stream().takeWhile(String::isEmpty).count();
      int width = lines.headings().size();
      Map<String, List<String>> aptamers = new HashMap<>();
      for (; lines.line().startsWith("\t"); lines.expect("the headings of its samples")) {
        List<String> cells = cells(lines, width);
        aptamers.put(cells.get(first - 1), cells.subList(first, width));
      }
      List<String> headings = cells(lines, width).subList(0, first - 1);
      List<String> ids = aptamers.get("SeqId");
      if (ids == null || !headings.contains("SampleId")) {
        throw lines.refusal("the table needs a line SeqId and a column SampleId. Export it again.");
      }
      List<List<String>> facts = new ArrayList<>();
      List<double[]> values = new ArrayList<>();
      List<String> controls = new ArrayList<>();
      int type = options.has(ReadOptions.NO_CONVENTIONS) ? -1 : headings.indexOf("SampleType");
      while (lines.advance()) {
        List<String> cells = cells(lines, width);
        if (type >= 0 && CONTROLS.contains(cells.get(type))) {
          controls.add(cells.get(type));
        } else {
          sink.reserve(2L * Double.BYTES * width);
          facts.add(List.copyOf(cells.subList(0, first - 1)));
          values.add(
              cells.subList(first, width).stream()
                  .mapToDouble(cell -> number(cell, lines))
                  .toArray());
        }
      }
      if (!controls.isEmpty()) {
        sink.assume(
            "left out",
            controls.size()
                + " control samples ("
                + String.join(", ", new TreeSet<>(controls))
                + ")");
      }
      IntFunction<List<String>> column =
          at -> facts.stream().map(sample -> sample.get(at)).toList();
      sink.matrix(column.apply(headings.indexOf("SampleId")), features(ids, aptamers, values));
      IntStream.range(0, headings.size())
          .forEach(at -> sink.annotateSamples(headings.get(at), column.apply(at)));
    }
  }

  /** A spreadsheet drops the empty cells at the end of the line of headings. */
  private static List<String> cells(Lines lines, int width) {
    List<String> cells = new ArrayList<>(Arrays.asList(lines.line().split("\t", -1)));
    cells.replaceAll(String::strip);
    if (cells.contains("SampleId")) {
      cells.addAll(Collections.nCopies(width, ""));
    }
    if (cells.size() < width) {
      throw lines.refusal(
          "this line has %d cells, but the table has %d. Download or copy the file again."
              .formatted(cells.size(), width));
    }
    return cells;
  }

  private static double number(String cell, Lines lines) {
    try {
      return cell.isEmpty() || cell.equals("NA") ? Double.NaN : new BigDecimal(cell).doubleValue();
    } catch (NumberFormatException e) {
      throw lines.refusal(
          Lines.quote(cell) + " is no number. Correct it, or leave the cell empty.");
    }
  }

  private static List<Feature> features(
      List<String> ids, Map<String, List<String>> aptamers, List<double[]> values) {
    List<Feature> features = new ArrayList<>();
    for (int f = 0; f < ids.size(); f++) {
      int at = f;
      Map<String, String> annotations = new HashMap<>();
      aptamers.forEach((heading, texts) -> annotations.put(heading, texts.get(at)));
      annotations
          .entrySet()
          .removeIf(each -> each.getValue().isEmpty() || !SHOWN.contains(each.getKey()));
      features.add(
          Feature.numeric(ids.get(f), values.stream().mapToDouble(sample -> sample[at]).toArray())
              .withAnnotations(annotations));
    }
    return features;
  }
}
