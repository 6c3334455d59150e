package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.paragraph;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discern.api.selection.Selection;
import org.discern.api.table.Samples;
import org.discern.report.chart.DistanceChart;
import org.discern.report.chart.HeatMap;
import org.discern.report.chart.PairDistances;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Section;

/** The section on how far apart the pairs of samples lie in the chosen features. */
final class DistanceSection {
  private DistanceSection() {}

  static Section section(Selection selection, RequestSummary request) {
    Samples samples = selection.chosen().samples();
    List<String> batches =
        selection
            .request()
            .batch()
            .map(batch -> Objects.requireNonNull(samples.annotations().get(batch), batch))
            .orElse(Collections.nCopies(samples.size(), ""));
    PairDistances pairs = new PairDistances(selection.chosen(), batches);
    long[] between = pairs.between();
    long[] within = pairs.within();
    int nearest = occurring(between).min().orElse(0);
    String text =
        "Two samples of different classes differ in a median of "
            + count(median(between), "feature")
            + " ("
            + count(LongStream.of(between).sum(), "pair")
            + "), and in at least "
            + number(nearest)
            + (nearest < selection.alpha()
                ? ", which is below α because the demand is capped."
                : ".");
    OptionalInt farthest = occurring(within).max();
    if (farthest.isPresent()) {
      text =
          paragraph(
              text,
              "Two of one class differ in a median of "
                  + number(median(within))
                  + " ("
                  + count(LongStream.of(within).sum(), "pair")
                  + "), and in at most "
                  + number(farthest.getAsInt())
                  + ".",
              farthest.getAsInt() < nearest
                  ? "So every pair within a class is closer than any pair between classes."
                  : "The two ranges overlap, so distance alone does not always tell whether two samples share a class.");
    }
    String caption =
        paragraph(
            "The number of pairs at each distance. A rare distance is drawn tall enough to see.",
            selection.chosen().features().stream().anyMatch(HeatMap::hasGaps)
                ? "A missing value counts against the set: as no difference between classes, and as one within a class."
                : "");
    return new Section(
        "distances",
        "Distances",
        "How far apart the samples lie",
        paragraph(request.ofOneBatch(), text),
        List.of(
            Figure.of(
                "pair-distances",
                caption,
                width -> DistanceChart.draw(pairs, selection.alpha(), selection.beta(), width))),
        List.of());
  }

  private static IntStream occurring(long[] pairs) {
    return IntStream.range(0, pairs.length).filter(distance -> pairs[distance] > 0);
  }

  /** The lower of the two, where the pairs are even in number. */
  private static int median(long[] pairs) {
    long[] upTo = pairs.clone();
    Arrays.parallelPrefix(upTo, Long::sum);
    return occurring(pairs)
        .filter(distance -> 2 * upTo[distance] >= upTo[upTo.length - 1])
        .min()
        .orElse(0);
  }
}
