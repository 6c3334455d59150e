package org.discern.report.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.report.content.Wording;

/** What was read, assumed and kept: the lines that the reports on a table share. */
public final class TableHeader {
  private static final int FEW_CLASSES = 12;

  private TableHeader() {}

  public static void read(TextPage page, Origin origin, Samples samples, int features)
      throws IOException {
    String shape =
        Wording.count(samples.size(), "sample") + ", " + Wording.count(features, "feature");
    page.items("Table", List.of(origin.name(), shape), ":");
    List<String> classes = new ArrayList<>();
    samples.classSizes().forEach((name, size) -> classes.add(name + " (" + size + ")"));
    page.field(
        "Classes", classes.isEmpty() ? "none" : Wording.list(classes, page.few(FEW_CLASSES)));
  }

  public static void batches(TextPage page, Samples samples, SelectionRequest request)
      throws IOException {
    if (request.batch().isEmpty()) {
      return;
    }
    Map<String, Integer> sizes = new TreeMap<>();
    samples
        .annotations()
        .getOrDefault(request.batch().get(), List.of())
        .forEach(batch -> sizes.merge(batch, 1, Integer::sum));
    List<String> batches = new ArrayList<>();
    sizes.forEach((name, size) -> batches.add(name + " (" + size + ")"));
    page.field("Batches", Wording.list(batches, page.few(FEW_CLASSES)));
  }

  public static List<String> assumptions(Origin origin) {
    List<String> assumptions = new ArrayList<>();
    origin.assumptions().forEach((topic, guess) -> assumptions.add(topic + ": " + guess));
    return assumptions;
  }

  /** The assumptions and the filter, a line each. */
  public static void kept(
      TextPage page, Origin origin, String discretizer, boolean differences, int read, int kept)
      throws IOException {
    page.items("Assumed", assumptions(origin), ";");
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
}
