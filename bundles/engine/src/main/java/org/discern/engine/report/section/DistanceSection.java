package org.discern.engine.report.section;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discern.api.selection.Selection;
import org.discern.api.table.Samples;
import org.discern.engine.report.chart.DistanceChart;
import org.discern.engine.report.chart.HeatMap;
import org.discern.engine.report.chart.PairDistances;
import org.discern.report.document.Document;

/** The section on how far apart the pairs of samples lie in the chosen features. */
public final class DistanceSection {
  private DistanceSection() {}

  public static void write(Document doc, Selection selection, RequestSummary request) {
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
    int farthest = occurring(within).max().orElse(-1);
    String capped =
        when(nearest < selection.alpha(), ", which is below α because the demand is capped");
    String ofTwoClasses =
        text(
            "Two samples of different classes differ in a median of %s (%s), and in at least %s%s.",
            count(median(between), "feature"), total(between), nearest, capped);
    String overlap =
        farthest < nearest
            ? "So every pair within a class is closer than any pair between classes."
            : "The two ranges overlap, so distance alone does not always tell whether two samples share a class.";
    String ofOneClass =
        when(
            farthest >= 0,
            "Two of one class differ in a median of %s (%s), and in at most %s. %s",
            median(within),
            total(within),
            farthest,
            overlap);
    String caption =
        paragraph(
            "The number of pairs at each distance. A rare distance is drawn tall enough to see.",
            when(
                selection.chosen().features().stream().anyMatch(HeatMap::hasGaps),
                "A missing value counts against the set: as no difference between classes, and as one within a class."));
    doc.heading("distances", "Distances", "How far apart the samples lie");
    doc.paragraph(request.ofOneBatch(), ofTwoClasses, ofOneClass);
    doc.chart(
        "pair-distances",
        caption,
        width -> DistanceChart.draw(pairs, selection.alpha(), selection.beta(), width));
  }

  private static String total(long[] pairs) {
    return count(LongStream.of(pairs).sum(), "pair");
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
