package org.discern.engine.report.section;

import static org.discern.report.wording.Typography.decimal;
import static org.discern.report.wording.Typography.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Substitutes;
import org.discern.engine.report.wording.Contrast;
import org.discern.engine.report.wording.Marker;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Wording;

/** Features with their cuts and the class in which they are high, the clearest first. */
public final class FeatureList {
  private static final int FEW_IN_A_CELL = 3;

  private final Document doc;
  private final List<Marker> markers;
  private final Map<String, Substitutes> substitutes;
  private final boolean nominal;

  public FeatureList(Document doc, DiscreteTable table, Map<String, Substitutes> substitutes) {
    this.doc = doc;
    this.substitutes = substitutes;
    markers = Marker.clearestFirst(table);
    nominal = markers.stream().anyMatch(marker -> marker.candidate().nominal());
  }

  /** The argument says how to get the rows for which a terminal has no room. */
  public void write(String rest) {
    doc.paragraph(
        "The clearest first. The counts are the samples",
        nominal ? "with the value in brackets." : "above the cut.");
    doc.detail(
        "They are among those whose value is known. Contrast is the difference of the two shares: at 1 the feature alone sets its class apart.");
    boolean numeric = markers.stream().anyMatch(marker -> !marker.candidate().nominal());
    String ofNominal = numeric ? "Cuts or categories" : "Categories";
    Column<Marker> cuts =
        Column.of(
            nominal ? ofNominal : "Cuts",
            marker -> Wording.list(marker.levels(), doc.few(FEW_IN_A_CELL)));
    boolean oneCut =
        !nominal && markers.stream().allMatch(marker -> marker.candidate().levels() == 2);
    List<Column<Marker>> columns = new ArrayList<>();
    columns.add(Column.of("Feature", marker -> marker.candidate().name()));
    columns.add(cuts.inText());
    doc.onPage(() -> columns.addAll(annotations(true)));
    columns.add(Column.of(nominal ? "Typical of" : "High in", this::highIn));
    columns.add(
        (oneCut
                ? Column.figure("Cut", marker -> marker.candidate().cuts().get(0), cuts.cell())
                : cuts)
            .onPage());
    columns.add(share("In class", Contrast::inside));
    columns.add(share("In rest", Contrast::outside));
    if (doc.isPage()) {
      columns.add(
          Column.number(
              "Contrast",
              marker -> marker.contrast().strength(),
              strength -> decimal(strength, 2)));
      columns.add(
          Column.figure(
              "Substitutes",
              marker -> substitutes(marker).map(Substitutes::count).orElse(0),
              marker -> substitutes(marker).map(found -> number(found.count())).orElse("")));
    }
    if (substitutes.values().stream().anyMatch(each -> each.count() > 0)) {
      columns.add(
          Column.of(
              doc.isPage() ? "Could be replaced by" : "Substitutes",
              marker -> substitutes(marker).map(this::strongest).orElse("?")));
    }
    columns.add(Column.<Marker>of("Notes", marker -> notes(marker.candidate())).inText());
    doc.onPage(() -> columns.addAll(annotations(false)));
    doc.table(Listing.of("features", markers, columns).cut(rest));
  }

  private String highIn(Marker marker) {
    if (!marker.differs()) {
      return "-";
    }
    String high = Wording.list(marker.contrast().highIn(), doc.few(FEW_IN_A_CELL));
    return nominal || marker.levels().size() > 1 ? high + " (" + marker.counted() + ")" : high;
  }

  private static Column<Marker> share(String title, Function<Contrast, Contrast.Share> side) {
    return Column.figure(
        title,
        marker -> side.apply(marker.contrast()).fraction(),
        marker -> marker.differs() ? side.apply(marker.contrast()).toString() : "");
  }

  private Optional<Substitutes> substitutes(Marker marker) {
    return Optional.ofNullable(substitutes.get(marker.candidate().name()));
  }

  /** The strongest substitutes, and the number of the others. */
  private String strongest(Substitutes found) {
    List<String> names = found.names().stream().limit(doc.isPage() ? FEW_IN_A_CELL : 1).toList();
    int more = found.count() - names.size();
    return String.join(", ", names)
        + doc.notation().when(more > 0 && !names.isEmpty(), " and %s more", more);
  }

  /** A column for each annotation that says what a feature is, or for each of the others. */
  private List<Column<Marker>> annotations(boolean describing) {
    return markers.stream()
        .flatMap(marker -> marker.candidate().annotations().keySet().stream())
        .distinct()
        .sorted()
        .filter(key -> Wording.describesFeature(key) == describing)
        .map(
            key ->
                Column.<Marker>of(
                    key, marker -> marker.candidate().annotations().getOrDefault(key, "")))
        .toList();
  }

  /**
   * A file may say a dozen things of each gene. Its symbol and description are what a reader needs.
   */
  private static String notes(Candidate candidate) {
    Map<String, String> all = new TreeMap<>(candidate.annotations());
    List<String> telling =
        all.entrySet().stream()
            .filter(note -> Wording.describesFeature(note.getKey()))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
    return String.join(
        "; ", all.size() <= FEW_IN_A_CELL || telling.isEmpty() ? all.values() : telling);
  }
}
