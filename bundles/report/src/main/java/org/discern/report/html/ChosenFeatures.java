package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.decimal;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Substitutes;
import org.discern.report.chart.HeatMap;
import org.discern.report.chart.HeatMapOrder;
import org.discern.report.content.Contrast;
import org.discern.report.content.Marker;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The set itself: its heat maps and its table. */
final class ChosenFeatures {
  private static final int CLEAREST = 30;
  private static final int FEW_IN_A_CELL = 6;
  private static final int FEW_SUBSTITUTES = 3;

  private final Selection selection;
  private final List<Marker> clearestFirst;

  ChosenFeatures(Selection selection) {
    this.selection = selection;
    clearestFirst = Marker.clearestFirst(selection.chosen());
  }

  /** The marked samples are those that hold α down. */
  Section heatMaps(Set<Integer> marked) {
    HeatMapOrder all = HeatMapOrder.of(selection.chosen());
    int k = selection.k();
    String features = k == 1 ? "chosen feature" : count(k, "chosen feature");
    String caption =
        paragraph(
            text("The %s in the %s.", features, count(all.samples().size(), "sample")),
            when(nominal(), "Categories are numbered as the table of features lists them."),
            when(
                k > HeatMap.NAMED_ROWS,
                "Where they are too many to draw singly, neighbours share a cell."));
    String lead =
        "A row is a feature and a column is a sample. Features are grouped by the class that they mark and samples by their class, with similar ones side by side.";
    Section section =
        new Section("heat-map", "Heat map", "What the set looks like", lead)
            .with(heatMap("heat-map", caption, all, marked));
    if (k <= HeatMap.NAMED_ROWS) {
      return section;
    }
    Set<DiscreteFeature> clearest =
        clearestFirst.stream().limit(CLEAREST).map(Marker::feature).collect(Collectors.toSet());
    String ofClearest =
        "Those that best mark a class alone, with the samples in the same order. α and β are those of the whole set.";
    return section.with(
        heatMap("heat-map-clearest", ofClearest, all.only(clearest), marked)
            .titled(text("The %s clearest features", CLEAREST)));
  }

  private static Figure heatMap(
      String name, String caption, HeatMapOrder order, Set<Integer> marked) {
    Function<Candidate, String> label = each -> GeneSymbols.label(each.name(), each.annotations());
    return Figure.of(name, caption, width -> HeatMap.draw(order, label, marked, width));
  }

  private boolean nominal() {
    return clearestFirst.stream().anyMatch(marker -> marker.candidate().nominal());
  }

  Section table() {
    boolean nominal = nominal();
    boolean oneCut =
        !nominal && clearestFirst.stream().allMatch(marker -> marker.candidate().levels() == 2);
    List<Column<Marker>> columns = new ArrayList<>();
    columns.add(Column.text("Feature", marker -> marker.candidate().name()));
    Map<Boolean, List<Column<Marker>>> notes =
        clearestFirst.stream()
            .flatMap(marker -> marker.candidate().annotations().keySet().stream())
            .distinct()
            .sorted()
            .map(ChosenFeatures::annotation)
            .collect(Collectors.groupingBy(column -> Wording.describesFeature(column.title())));
    columns.addAll(notes.getOrDefault(true, List.of()));
    columns.add(
        Column.text(
            nominal ? "Typical of" : "High in",
            marker -> Wording.list(marker.contrast().highIn(), FEW_IN_A_CELL)));
    if (oneCut) {
      columns.add(
          Column.figure(
              "Cut", marker -> marker.candidate().cuts().get(0), marker -> marker.levels().get(0)));
    } else {
      columns.add(
          Column.text(
              nominal ? "Categories or cuts" : "Cuts",
              marker -> Wording.list(marker.levels(), FEW_IN_A_CELL + 1)));
      columns.add(Column.text("Counted", Marker::counted));
    }
    columns.add(share("In class", Contrast::inside));
    columns.add(share("In rest", Contrast::outside));
    columns.add(
        Column.figure(
            "Contrast",
            marker -> marker.contrast().strength(),
            marker -> decimal(marker.contrast().strength(), 2)));
    columns.add(
        Column.optional("Substitutes", marker -> substitutes(marker).map(Substitutes::count)));
    columns.add(
        Column.text(
            "Could be replaced by",
            marker -> substitutes(marker).map(ChosenFeatures::named).orElse("")));
    columns.addAll(notes.getOrDefault(false, List.of()));
    int k = selection.k();
    int known = selection.substitutes().size();
    return new Section(
            "features",
            "Features",
            k == 1 ? "The feature" : text("The %s features", k),
            text(
                "The clearest first. “In class” and “In rest” count the samples %s, among those whose value is known. Contrast is the difference of the two shares: at 1 the feature alone sets its class apart.",
                oneCut ? "above the cut" : "with the counted value"),
            when(
                known > 0,
                "A substitute could take a feature's place, one swap at a time, at the same α and β."),
            when(
                known > 0 && known < k,
                "Solving ended before they were sought for %s.",
                count(k - known, "feature")))
        .with(SortableTable.of("features", clearestFirst, columns).withSearch());
  }

  private static Column<Marker> annotation(String key) {
    return Column.text(key, marker -> marker.candidate().annotations().getOrDefault(key, ""));
  }

  private Optional<Substitutes> substitutes(Marker marker) {
    return Optional.ofNullable(selection.substitutes().get(marker.candidate().name()));
  }

  private static String named(Substitutes substitutes) {
    List<String> names = substitutes.names().stream().limit(FEW_SUBSTITUTES).toList();
    return String.join(", ", names) + (names.size() < substitutes.count() ? ", …" : "");
  }

  private static Column<Marker> share(String title, Function<Contrast, Contrast.Share> side) {
    return Column.figure(
        title,
        marker -> side.apply(marker.contrast()).fraction(),
        marker -> marker.differs() ? side.apply(marker.contrast()).toString() : "");
  }
}
