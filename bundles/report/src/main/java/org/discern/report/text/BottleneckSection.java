package org.discern.report.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Selection;
import org.discern.api.table.Samples;

/** What holds α* down, in text and in a saved result. */
public final class BottleneckSection {
  private static final int FEW_SAMPLES = 3;

  private BottleneckSection() {}

  public static void write(TextPage page, Selection selection, Bottleneck bottleneck)
      throws IOException {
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
}
