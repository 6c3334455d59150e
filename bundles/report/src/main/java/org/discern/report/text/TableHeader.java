package org.discern.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.report.content.Wording;

/** What was read, assumed and kept: the lines with which the reports on a table begin. */
final class TableHeader {
  private static final int FEW_CLASSES = 12;

  private TableHeader() {}

  static void read(TextPage page, Origin origin, Samples samples, int features) {
    shape(page, origin, samples.size(), features);
    sizes(page, "Classes", samples.classSizes());
  }

  static void shape(TextPage page, Origin origin, int samples, int features) {
    String shape = Wording.count(samples, "sample") + ", " + Wording.count(features, "feature");
    page.items("Table", List.of(origin.name(), shape), ":");
  }

  static void batches(TextPage page, Samples samples, Optional<String> column) {
    if (column.isPresent()) {
      Map<String, Integer> sizes = new TreeMap<>();
      samples
          .annotations()
          .getOrDefault(column.get(), List.of())
          .forEach(batch -> sizes.merge(batch, 1, Integer::sum));
      sizes(page, "Batches", sizes);
    }
  }

  /** A label, and beside it groups of samples with their sizes. */
  static void sizes(TextPage page, String label, Map<String, Integer> sizes) {
    List<String> groups = new ArrayList<>();
    sizes.forEach((name, size) -> groups.add(name + " (" + size + ")"));
    page.names(label, groups.isEmpty() ? List.of("none") : groups, FEW_CLASSES);
  }

  static List<String> assumptions(Origin origin) {
    List<String> assumptions = new ArrayList<>();
    origin.assumptions().forEach((topic, guess) -> assumptions.add(topic + ": " + guess));
    return assumptions;
  }

  static void assumed(TextPage page, Origin origin) {
    page.items("Assumed", assumptions(origin), ";");
  }

  static void filter(TextPage page, String discretizer, boolean differences, int read, int kept) {
    page.field(
        "Filter",
        "the discretizer "
            + discretizer
            + " kept "
            + kept
            + (differences ? " candidates from the " : " of the ")
            + Wording.count(read, "feature")
            + (differences ? " and their differences" : ""));
  }

  /** All of these lines, for a request that was solved on the whole table. */
  static void solved(
      TextPage page, Origin origin, Samples samples, SelectionRequest request, int read, int kept) {
    read(page, origin, samples, read);
    batches(page, samples, request.batch());
    assumed(page, origin);
    filter(page, request.discretizer().orElse("in use"), request.differences(), read, kept);
  }
}
