package org.discern.report.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.report.document.Document;
import org.discern.report.wording.Notation;

/** What was read and assumed: the facts with which the reports on a table begin. */
public final class TableHeader {
  private static final int FEW_CLASSES = 12;

  private TableHeader() {}

  public static void write(Document doc, Origin origin, Samples samples, int features) {
    write(doc, origin, samples, features, Optional.empty());
  }

  /** With the sizes of the batches, if a column names them. */
  public static void write(
      Document doc, Origin origin, Samples samples, int features, Optional<String> batch) {
    shape(doc, origin, samples.size(), features, samples.classSizes());
    batch.ifPresent(
        column ->
            counts(doc, "Batches", samples.annotations().getOrDefault(column, List.of()).stream()));
    assumed(doc, origin, ";");
  }

  public static void shape(
      Document doc, Origin origin, int samples, int features, Map<String, Integer> classSizes) {
    Notation say = doc.notation();
    doc.fact(
        "Table",
        List.of(
            origin.name(), say.count(samples, "sample") + ", " + say.count(features, "feature")),
        ":");
    sizes(doc, "Classes", classSizes);
  }

  /** With no separator, each assumption has a line. */
  public static void assumed(Document doc, Origin origin, String separator) {
    doc.fact(
        "Assumed",
        origin.assumptions().entrySet().stream()
            .map(guess -> guess.getKey() + ": " + guess.getValue())
            .toList(),
        separator);
  }

  /** A label, and beside it how often each name occurs. */
  public static void counts(Document doc, String label, Stream<String> names) {
    Map<String, Integer> sizes = new TreeMap<>();
    names.forEach(name -> sizes.merge(name, 1, Integer::sum));
    sizes(doc, label, sizes);
  }

  private static void sizes(Document doc, String label, Map<String, Integer> sizes) {
    List<String> groups = new ArrayList<>();
    sizes.forEach((name, size) -> groups.add(name + " (" + size + ")"));
    doc.names(label, groups.isEmpty() ? List.of("none") : groups, FEW_CLASSES);
  }
}
