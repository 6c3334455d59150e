package org.discern.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Selection;
import org.discern.api.table.Samples;
import org.jspecify.annotations.Nullable;

/** What holds α* down, in text and in a saved result. */
final class BottleneckSection {
  private static final int FEW_SAMPLES = 3;

  private BottleneckSection() {}

  static void write(TextPage page, Selection selection, Bottleneck bottleneck) throws IOException {
    Samples samples = selection.chosen().samples();
    int alphaMax = selection.alphaMax();
    page.paragraph(
        "What holds alpha* down to "
            + alphaMax
            + ": "
            + (bottleneck.pairs() == 1
                ? "the only pair of different classes."
                : "the "
                    + bottleneck.pairs()
                    + " tightest pairs differ in "
                    + alphaMax
                    + (bottleneck.separatedBy() > alphaMax ? " to " + bottleneck.separatedBy() : "")
                    + (bottleneck.separatedBy() == 1 ? " candidate." : " candidates."))
            + " If a label is wrong, mend it or use --drop-samples.");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Sample", "Class", "In pairs", "alpha* without it, on the same cuts"));
    for (Bottleneck.Suspect suspect : bottleneck.suspects().stream().limit(FEW_SAMPLES).toList()) {
      OptionalInt without = suspect.alphaMaxWithout();
      rows.add(
          List.of(
              samples.names().get(suspect.row()),
              String.valueOf(samples.label(suspect.row())),
              String.valueOf(suspect.pairs()),
              without.isPresent() ? String.valueOf(without.getAsInt()) : "no pair is left"));
    }
    page.table(rows);
  }

  static Map<String, @Nullable Object> json(Bottleneck bottleneck, Samples samples) {
    var object = Json.object();
    object.put("pairs", bottleneck.pairs());
    object.put("separatedBy", bottleneck.separatedBy());
    object.put(
        "samples", bottleneck.suspects().stream().map(suspect -> json(suspect, samples)).toList());
    return object;
  }

  private static Map<String, @Nullable Object> json(Bottleneck.Suspect suspect, Samples samples) {
    var object = Json.object();
    object.put("name", samples.names().get(suspect.row()));
    object.put("row", suspect.row());
    object.put("pairs", suspect.pairs());
    object.put("alphaMaxWithout", ResultWriter.orNull(suspect.alphaMaxWithout()));
    return object;
  }

  static Bottleneck read(JsonValue bottleneck, Samples samples) {
    return new Bottleneck(
        bottleneck.get("pairs").wholeNumber(),
        bottleneck.get("separatedBy").integer(),
        bottleneck.get("samples").list(sample -> suspect(sample, samples)));
  }

  private static Bottleneck.Suspect suspect(JsonValue sample, Samples samples) {
    int row = sample.get("row").integer();
    String name = sample.get("name").text();
    if (row < 0 || row >= samples.size() || !samples.names().get(row).equals(name)) {
      throw sample.get("row").expected("the row of " + name);
    }
    return new Bottleneck.Suspect(
        row,
        sample.get("pairs").integer(),
        ResultReader.optionalInteger(sample.get("alphaMaxWithout")));
  }
}
