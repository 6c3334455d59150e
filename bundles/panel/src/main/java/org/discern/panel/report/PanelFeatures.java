package org.discern.panel.report;

import static org.discern.panel.report.wording.PanelWording.loss;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.internal.table.GeneSymbol;
import org.discern.panel.report.wording.PanelWording;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.PanelResult;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Wording;

/** The sections on a panel's features. */
record PanelFeatures(Document doc, PanelResult panel, PanelWording wording) {
  private static final int FEW_IN_A_CELL = 3;
  private static final Pattern ENSEMBL = Pattern.compile("(ENS[A-Z]*G\\d+)(\\.\\d+)?");

  /** With more classes, the dots would be too small to tell apart. */
  private static final int MOST_PLOTTED = 100;

  void dotPlot() {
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
        paragraph(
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
    doc.heading("dot-plot", "Dot plot", "The features in each class");
    doc.paragraph("The features are grouped by the class in which they are highest.");
    doc.chart("dot-plot", caption, width -> DotPlot.draw(classes, rows, width));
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

  void table() {
    doc.gap();
    doc.heading("features", "Features", "Why each feature is there");
    doc.paragraph(
        "The most missed first. Each feature tells the classes in which it is high from the others. Folds counts those that chose it too.");
    doc.detail(
        text(
            "The loss is now %s. The table gives it without each feature, and with a substitute in the feature's place.",
            loss(panel.loss())));
    List<Column<ChosenFeature>> columns =
        List.of(
            Column.of("Feature", ChosenFeature::name),
            Column.of("Symbol", each -> GeneSymbol.of(each.name(), each.annotations()).orElse("")),
            Column.of("High in", each -> PanelWording.highIn(each, doc.few(FEW_IN_A_CELL))),
            Column.of("Folds", wording::folds),
            Column.<ChosenFeature>optional("Cut", each -> each.profile().cut(), Wording::rounded)
                .onPage(),
            Column.number("Loss without", ChosenFeature::lossWithout, PanelWording::loss),
            Column.optional("Cost", ChosenFeature::cost, Wording::rounded),
            Column.of("Substitutes (loss with it)", this::substitutes));
    doc.table(Listing.of("features", panel.features(), columns).cut(Listing.ALL_AS_CSV));
    doc.paragraph(wording.noSubstitutes());
  }

  /** A terminal gets only the best. */
  private String substitutes(ChosenFeature feature) {
    List<String> others =
        feature.substitutes().stream()
            .limit(Math.min(FEW_IN_A_CELL, doc.few(1)))
            .map(
                other ->
                    GeneSymbol.of(other.name(), other.annotations())
                            .map(symbol -> other.name() + " " + symbol)
                            .orElse(other.name())
                        + " ("
                        + loss(other.loss())
                        + ")")
            .toList();
    return (feature.included() ? "[included] " : "") + String.join(", ", others);
  }

  /** The table for CSV. */
  Listing<ChosenFeature> data() {
    List<Column<ChosenFeature>> columns =
        new ArrayList<>(
            List.of(
                Column.of("name", ChosenFeature::name),
                Column.of("highIn", each -> String.join(";", each.highIn())),
                Column.optional("cut", each -> each.profile().cut(), Wording::exact),
                Column.of("category", each -> each.profile().category().orElse("")),
                Column.number("lossWithout", ChosenFeature::lossWithout, Wording::exact),
                Column.of("included", each -> each.included() ? "1" : "0"),
                Column.optional("cost", ChosenFeature::cost, Wording::exact),
                ofSubstitutes("substitutes", ChosenFeature.Substitute::name),
                ofSubstitutes("substituteLosses", other -> Wording.exact(other.loss())),
                Column.of(
                    "folds",
                    each ->
                        panel
                            .checks()
                            .heldOut()
                            .map(score -> String.valueOf(score.chosenIn().get(each.name())))
                            .orElse(""))));
    panel.features().stream()
        .flatMap(each -> each.annotations().keySet().stream())
        .distinct()
        .sorted()
        .forEach(
            key -> columns.add(Column.of(key, each -> each.annotations().getOrDefault(key, ""))));
    Set<String> taken = columns.stream().map(Column::title).collect(Collectors.toSet());
    if (!taken.contains("id")) {
      columns.add(Column.of("id", PanelFeatures::id));
    }
    if (!taken.contains("symbol")) {
      columns.add(
          Column.of(
              "symbol",
              each ->
                  GeneSymbol.of(each.name(), each.annotations())
                      .orElse(ENSEMBL.matcher(each.name()).matches() ? "" : each.name())));
    }
    columns.addAll(new Formula(panel.model()).columns());
    return Listing.of("features", panel.features(), columns);
  }

  /**
   * Its Ensembl id without the version, as vendors of assays ask, if its name or an annotation has
   * one.
   */
  private static String id(ChosenFeature feature) {
    return Stream.concat(
            Stream.of(feature.name()), new TreeMap<>(feature.annotations()).values().stream())
        .map(ENSEMBL::matcher)
        .filter(Matcher::matches)
        .map(found -> found.group(1))
        .findFirst()
        .orElse("");
  }

  private static Column<ChosenFeature> ofSubstitutes(
      String title, Function<ChosenFeature.Substitute, String> part) {
    return Column.of(
        title, each -> each.substitutes().stream().map(part).collect(Collectors.joining(";")));
  }
}
