package org.discern.report.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Substitutes;
import org.discern.report.content.Contrast;
import org.discern.report.content.Marker;
import org.discern.report.content.Wording;
import org.jspecify.annotations.Nullable;

/** Features with their cuts and the class in which they are high, the clearest first. */
final class FeatureList {
  private static final int FEW_IN_A_CELL = 3;

  private final TextPage page;
  private final List<Marker> markers;
  private final Map<String, Substitutes> substitutes;
  private final boolean replaceable;
  private final boolean nominal;

  FeatureList(TextPage page, DiscreteTable table, Map<String, Substitutes> substitutes) {
    this.page = page;
    this.substitutes = substitutes;
    markers = Marker.clearestFirst(table);
    replaceable = substitutes.values().stream().anyMatch(each -> each.count() > 0);
    nominal = markers.stream().anyMatch(marker -> marker.candidate().nominal());
  }

  /** Writes as many as fit, and then how to get the rest. */
  void write(String howToGetAll) {
    boolean numeric = markers.stream().anyMatch(marker -> !marker.candidate().nominal());
    boolean annotated =
        markers.stream().anyMatch(marker -> !marker.candidate().annotations().isEmpty());
    String ofNominal = numeric ? "Cuts or categories" : "Categories";
    page.paragraph(
        "The clearest first. The counts are the samples "
            + (nominal ? "with the value in brackets." : "above the cut."));
    List<String> heading =
        List.of(
            "Feature",
            nominal ? ofNominal : "Cuts",
            nominal ? "Typical of" : "High in",
            "In class",
            "In rest",
            replaceable ? "Substitutes" : "",
            annotated ? "Notes" : "");
    page.table(heading, markers, this::row, howToGetAll);
  }

  private List<String> row(Marker marker) {
    int few = page.few(FEW_IN_A_CELL);
    Contrast contrast = marker.contrast();
    List<String> levels = marker.levels();
    boolean differs = marker.differs();
    String high = differs ? Wording.list(contrast.highIn(), few) : "-";
    return List.of(
        marker.candidate().name(),
        Wording.list(levels, few),
        differs && (nominal || levels.size() > 1) ? high + " (" + marker.counted() + ")" : high,
        differs ? contrast.inside().toString() : "",
        differs ? contrast.outside().toString() : "",
        replaceable ? strongest(substitutes.get(marker.candidate().name())) : "",
        notes(marker.candidate()));
  }

  /**
   * The strongest substitute, and the number of the others. A question mark if they are unknown.
   */
  private static String strongest(@Nullable Substitutes substitutes) {
    if (substitutes == null) {
      return "?";
    }
    return substitutes.names().isEmpty()
        ? ""
        : substitutes.names().get(0)
            + (substitutes.count() > 1 ? " and " + (substitutes.count() - 1) + " more" : "");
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
