package org.discern.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/** Reads the classes that go with a GCT file, one for each sample in its order. Thread-safe. */
@Component
public final class ClsReader implements TableReader {
  @Override
  public String id() {
    return "cls";
  }

  @Override
  public String description() {
    return "CLS, the classes of a GCT file, as a sample sheet";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    return source.head().matches("(?s)\\s*(#numeric\\s|\\d+\\h+\\d+\\h+1\\s+#).*");
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (Lines lines = new Lines(source, sink)) {
      lines.expect("its counts");
      if (lines.line().contains("#numeric")) {
        throw lines.refusal("this CLS file holds a measurement, and no classes. Group its values.");
      }
      List<String> counts = lines.words();
      int samples = lines.whole(counts.get(0), "the number of samples");
      int classes = lines.whole(counts.size() > 1 ? counts.get(1) : "", "the number of classes");
      lines.expect("the names of its classes");
      List<String> names =
          lines.words().stream()
              .map(word -> word.replaceFirst("^#", ""))
              .filter(word -> !word.isEmpty())
              .toList();
      if (names.size() != classes || new HashSet<>(names).size() != classes) {
        throw lines.refusal(
            "this line must name %d different classes, as the first line says. A name can have no blank in it."
                .formatted(classes));
      }
      List<String> labels = new ArrayList<>();
      while (lines.advance()) {
        labels.addAll(lines.words());
      }
      if (labels.size() != samples) {
        throw lines.refusal(
            "there are %d labels, but the first line calls for %d. Correct one of the two."
                .formatted(labels.size(), samples));
      }
      Map<String, String> meanings =
          meanings(labels.stream().distinct().toList(), names, lines, sink);
      sink.annotateSamples(
          "class", labels.stream().map(label -> meanings.getOrDefault(label, label)).toList());
    }
  }

  /**
   * GenePattern takes a number for the index of a name. GSEA gives the names out as labels appear.
   */
  private static Map<String, String> meanings(
      List<String> labels, List<String> names, Lines lines, TableSink sink) {
    if (new HashSet<>(names).containsAll(labels)) {
      return Map.of();
    }
    List<String> indices = IntStream.range(0, names.size()).mapToObj(Integer::toString).toList();
    boolean indexed = new HashSet<>(indices).containsAll(labels);
    if (!indexed && (labels.size() != names.size() || labels.stream().anyMatch(names::contains))) {
      throw lines.refusal(
          "the labels do not fit the %d names of classes. Use those names, or their numbers from 0."
              .formatted(names.size()));
    }
    List<String> order = indexed ? indices : labels;
    Map<String, String> meanings = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      meanings.put(order.get(i), names.get(i));
    }
    if (!labels.equals(indices)) {
      sink.warn(
          "The label %s was read as the class %s, by %s. Programs differ in this: to be sure, use the names as labels."
              .formatted(
                  order.get(0),
                  names.get(0),
                  indexed ? "its number" : "the order in which labels first appear"));
    }
    return meanings;
  }
}
