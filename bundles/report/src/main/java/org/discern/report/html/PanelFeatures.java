package org.discern.report.html;

import static org.discern.report.content.PanelWording.loss;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.internal.panel.ChosenFeature;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.table.GeneSymbol;
import org.discern.report.chart.DotPlot;
import org.discern.report.content.Notation;
import org.discern.report.content.PanelWording;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The sections on a panel's features. */
record PanelFeatures(PanelResult panel) {
  private static final int FEW_CLASSES = 5;

  /** With more classes, the dots would be too small to tell apart. */
  private static final int MOST_PLOTTED = 100;

  private static final int FEW_SUBSTITUTES = 3;

  Section dotPlot() {
    List<String> all = List.copyOf(panel.input().classSizes().keySet());
    List<Integer> shown = shownClasses(all);
    List<String> classes = shown.stream().map(all::get).toList();
    List<DotPlot.Row> rows =
        panel.features().stream()
            .map(
                feature ->
                    new DotPlot.Row(
                        GeneSymbol.label(feature.name(), feature.annotations())
                            + feature.profile().category().map(name -> " = " + name).orElse(""),
                        feature.highIn().stream().findFirst().orElse(""),
                        shown.stream().map(feature.profile().means()::get).toList(),
                        shown.stream().map(feature.profile().sharesAbove()::get).toList()))
            .sorted(Comparator.comparing(DotPlot.Row::group))
            .toList();
    String caption =
        Typography.paragraph(
            "A dot's area is the share of the class that lies above the feature's cut, and its colour the class's mean.",
            when(
                panel.features().stream().anyMatch(each -> each.profile().category().isPresent()),
                "For a nominal feature, both are the share in the named category."),
            when(
                rows.stream().anyMatch(row -> row.shares().contains(Double.NaN)),
                "A question mark stands for a class with no values."),
            when(
                shown.size() < all.size(),
                "Of the %s classes, %s are shown, with preference for those in which a feature is highest. The JSON has all.",
                all.size(),
                shown.size()));
    return new Section(
            "dot-plot",
            "Dot plot",
            "The features in each class",
            "The features are grouped by the class in which they are highest.")
        .with(Figure.of("dot-plot", caption, width -> DotPlot.draw(classes, rows, width)));
  }

  private List<Integer> shownClasses(List<String> all) {
    return Stream.concat(
            panel.features().stream().flatMap(each -> each.highIn().stream().limit(1)),
            all.stream())
        .distinct()
        .limit(MOST_PLOTTED)
        .map(all::indexOf)
        .filter(index -> index >= 0)
        .sorted()
        .toList();
  }

  Section table() {
    String none = new PanelWording(panel, Notation.TYPESET).noSubstitutes();
    List<Column<ChosenFeature>> columns =
        List.of(
            Column.text("Feature", ChosenFeature::name),
            Column.text(
                "Symbol", each -> GeneSymbol.of(each.name(), each.annotations()).orElse("")),
            Column.text("High in", each -> PanelWording.highIn(each, FEW_CLASSES)),
            Column.text("Chosen in folds", new PanelWording(panel, Notation.TYPESET)::folds),
            optional("Cut", each -> each.profile().cut()),
            Column.figure(
                "Loss without", ChosenFeature::lossWithout, each -> loss(each.lossWithout())),
            optional("Cost", ChosenFeature::cost),
            Column.text("Included", each -> each.included() ? "yes" : ""),
            Column.text("Best substitutes", PanelFeatures::substitutes));
    return new Section(
            "features",
            "Features",
            "Why each feature is there",
            "Each feature tells the classes in which it is high from the others.",
            text(
                "The most missed comes first: without it the loss, now %s, would be greatest.",
                loss(panel.loss())),
            none.isEmpty()
                ? "A substitute is listed with the loss that the panel would have with it in the feature's place."
                : none)
        .with(SortableTable.of("features", panel.features(), columns).withSearch());
  }

  private static Column<ChosenFeature> optional(
      String title, Function<ChosenFeature, OptionalDouble> number) {
    return Column.figure(
        title,
        each -> number.apply(each).orElse(0),
        each -> number.apply(each).stream().mapToObj(Wording::rounded).findAny().orElse(""));
  }

  private static String substitutes(ChosenFeature feature) {
    return feature.substitutes().stream()
        .limit(FEW_SUBSTITUTES)
        .map(
            other ->
                GeneSymbol.label(other.name(), other.annotations()) + ": " + loss(other.loss()))
        .collect(Collectors.joining("; "));
  }
}
