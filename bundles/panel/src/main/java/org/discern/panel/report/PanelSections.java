package org.discern.panel.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.internal.table.GeneSymbol;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelResult;
import org.discern.report.chart.Colours;
import org.discern.report.chart.LineChart;
import org.discern.report.chart.LineChart.Axis;
import org.discern.report.chart.LineChart.Mark;
import org.discern.report.chart.LineChart.Plot;
import org.discern.report.chart.LineChart.Point;
import org.discern.report.chart.LineChart.Series;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;

/**
 * The sections that some panels have: the distances of the classes, the sizes that were tried, and
 * the load on an assay.
 */
record PanelSections(Document doc, PanelResult panel) {
  private static final int FEW = 3;
  private static final int MOST_ROWS = 200;

  void write() {
    if (!panel.checks().distances().isEmpty()) {
      distances(panel.checks().distances());
    }
    panel
        .checks()
        .heldOut()
        .map(HeldOut::sizes)
        .filter(sizes -> sizes.size() > 1)
        .ifPresent(this::sizes);
    List<ChosenFeature> genes =
        panel.features().stream().filter(each -> !each.profile().counts().isEmpty()).toList();
    if (!genes.isEmpty()) {
      load(genes);
    }
  }

  private void distances(List<PanelChecks.ClassDistance> pairs) {
    doc.heading("distances", "Distances", "How far apart the classes lie");
    doc.fact(
        pairs.size() == 1 ? "Apart" : "Nearest",
        pairs.stream()
            .limit(FEW)
            .map(
                pair ->
                    pair.first()
                        + " and "
                        + pair.second()
                        + ", by "
                        + decimal(pair.distance())
                        + " standard deviations")
            .toList(),
        ";");
    doc.detail(
        "Two classes that lie 2 standard deviations apart are confused in about 16% of their samples, and at 4 in about 2%. These distances are of the training samples, and so too large where those are few.",
        pairs.size() > MOST_ROWS
            ? "The nearest "
                + MOST_ROWS
                + " pairs are shown. The JSON has all that the loss counts."
            : "");
    if (pairs.size() > FEW) {
      doc.onPage(
          () ->
              doc.table(
                  Listing.of(
                          "pairs",
                          pairs.stream().limit(MOST_ROWS).toList(),
                          List.of(
                              Column.of("Class", PanelChecks.ClassDistance::first),
                              Column.of("Other class", PanelChecks.ClassDistance::second),
                              Column.number(
                                  "Standard deviations apart",
                                  PanelChecks.ClassDistance::distance,
                                  PanelSections::decimal)))
                      .cut(Listing.ALL_AS_JSON)));
    }
  }

  private void sizes(List<HeldOut.OfSize> sizes) {
    doc.heading("sizes", "Size", "The sizes that were tried");
    doc.fact(
        "Sizes",
        sizes.stream()
            .map(each -> each.size() + ": " + doc.notation().score(each.balancedAccuracy()))
            .toList(),
        ",");
    List<Point> points =
        sizes.stream()
            .map(
                each ->
                    new Point(
                        each.size(),
                        100 * each.balancedAccuracy(),
                        100 * each.standardError(),
                        each.size() == panel.request().size() ? Mark.RINGED : Mark.DOT))
            .toList();
    Axis across =
        new Axis(
            "Features",
            0.9 * points.get(0).x(),
            1.1 * points.get(points.size() - 1).x(),
            1,
            points.stream().map(Point::x).toList());
    doc.chart(
        "sizes",
        "The held-out balanced accuracy of each size, with one standard error to each side. The ring marks the size that was taken.",
        width ->
            LineChart.draw(
                List.of(
                    new Plot(
                        across,
                        new Axis("Balanced accuracy, %", 0, 100, 1),
                        false,
                        List.of(),
                        List.of(new Series("Panels", Colours.BLUE, false, points)))),
                width));
  }

  private void load(List<ChosenFeature> genes) {
    List<String> classes = List.copyOf(panel.input().classSizes().keySet());
    double[] loads =
        IntStream.range(0, classes.size())
            .mapToDouble(
                c -> genes.stream().mapToDouble(gene -> gene.profile().counts().get(c)).sum())
            .toArray();
    List<Integer> heaviest =
        Listing.indices(loads.length).stream()
            .sorted(Comparator.comparingDouble(c -> -loads[c]))
            .limit(MOST_ROWS)
            .toList();
    Function<Integer, String> makers =
        c ->
            genes.stream()
                .sorted(Comparator.comparingDouble(gene -> -gene.profile().counts().get(c)))
                .limit(FEW)
                .filter(gene -> gene.profile().counts().get(c) > 0)
                .map(
                    gene ->
                        GeneSymbol.of(gene.name(), gene.annotations()).orElse(gene.name())
                            + " "
                            + Math.round(100 * gene.profile().counts().get(c) / loads[c])
                            + "%")
                .collect(Collectors.joining(", "));
    int top = heaviest.get(0);
    doc.heading("load", "Load", "How many counts the panel has in each class");
    doc.fact(
        "Load",
        "at most "
            + Math.round(loads[top])
            + " normalised counts a sample, in "
            + classes.get(top)
            + " ("
            + makers.apply(top)
            + ")");
    doc.detail(
        "A few abundant genes can crowd an imaging assay. --max-expression leaves such genes out.");
    doc.onPage(
        () ->
            doc.table(
                Listing.of(
                    "classes",
                    heaviest,
                    List.of(
                        Column.of("Class", classes::get),
                        Column.number(
                            "Normalised counts a sample", c -> loads[c], PanelSections::decimal),
                        Column.of("Most of them from", makers)))));
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
