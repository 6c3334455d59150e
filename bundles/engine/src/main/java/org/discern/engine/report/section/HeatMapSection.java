package org.discern.engine.report.section;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.discern.api.discretize.Candidate;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Selection;
import org.discern.engine.report.chart.HeatMap;
import org.discern.engine.report.chart.HeatMapOrder;
import org.discern.engine.report.wording.Marker;
import org.discern.internal.table.GeneSymbol;
import org.discern.report.document.Document;

/** The section of a page that shows the chosen features in the samples. */
public final class HeatMapSection {
  private static final int CLEAREST = 30;

  private HeatMapSection() {}

  public static void write(Document doc, Selection selection) {
    HeatMapOrder all = HeatMapOrder.of(selection.chosen());
    Set<Integer> marked = culprits(selection);
    Function<Candidate, String> label = each -> GeneSymbol.label(each.name(), each.annotations());
    int k = selection.k();
    doc.heading("heat-map", "Heat map", "What the set looks like");
    doc.paragraph(
        "A row is a feature and a column is a sample. Features are grouped by the class that they mark and samples by their class, with similar ones side by side.");
    String caption =
        paragraph(
            text(
                "The %s in the %s.",
                k == 1 ? "chosen feature" : count(k, "chosen feature"),
                count(all.samples().size(), "sample")),
            when(
                selection.chosen().features().stream()
                    .anyMatch(feature -> feature.candidate().nominal()),
                "Categories are numbered as the table of features lists them."),
            when(
                k > HeatMap.NAMED_ROWS,
                "Where they are too many to draw singly, neighbours share a cell."));
    doc.chart("heat-map", caption, width -> HeatMap.draw(all, label, marked, width));
    if (k > HeatMap.NAMED_ROWS) {
      HeatMapOrder clearest =
          all.only(
              Marker.clearestFirst(selection.chosen()).stream()
                  .limit(CLEAREST)
                  .map(Marker::feature)
                  .collect(Collectors.toSet()));
      doc.chart(
          "heat-map-clearest",
          text("The %s clearest features", CLEAREST),
          "Those that best mark a class alone, with the samples in the same order. α and β are those of the whole set.",
          width -> HeatMap.draw(clearest, label, marked, width));
    }
  }

  /** The samples without any one of which α* would be greater. */
  private static Set<Integer> culprits(Selection selection) {
    return selection.bottleneck().stream()
        .flatMap(found -> found.suspects().stream())
        .filter(suspect -> suspect.alphaMaxWithout().orElse(0) > selection.alphaMax())
        .map(Bottleneck.Suspect::row)
        .collect(Collectors.toSet());
  }
}
