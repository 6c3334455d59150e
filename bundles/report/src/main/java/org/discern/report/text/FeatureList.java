package org.discern.report.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Substitutes;
import org.discern.report.content.Contrast;
import org.discern.report.content.Wording;

/** Features with their cuts and the class in which they are high, the clearest first. */
public final class FeatureList {
  private static final int FEW_IN_A_CELL = 3;

  private record Entry(Candidate candidate, Contrast contrast) {}

  private final TextPage page;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Substitutes> substitutes;
  private final boolean replaceable;
  private boolean numeric;
  private boolean nominal;
  private boolean annotated;

  public FeatureList(TextPage page, DiscreteTable table) {
    this(page, table, Map.of());
  }

  public FeatureList(TextPage page, DiscreteTable table, Map<String, Substitutes> substitutes) {
    this.page = page;
    this.substitutes = substitutes;
    replaceable = substitutes.values().stream().anyMatch(each -> each.count() > 0);
    for (DiscreteFeature feature : table.features()) {
      Candidate candidate = feature.candidate();
      entries.add(new Entry(candidate, Contrast.of(feature, table.samples())));
      numeric |= !candidate.nominal();
      nominal |= candidate.nominal();
      annotated |= !candidate.annotations().isEmpty();
    }
    entries.sort(Comparator.comparingDouble(entry -> -entry.contrast().strength()));
  }

  /** Writes as many as fit, and then how to get the rest. */
  public void write(String howToGetAll) throws IOException {
    page.paragraph(
        "The clearest first. The counts are the samples "
            + (nominal ? "with the value in brackets." : "above the cut."));
    int shown = page.room(entries.size());
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Feature",
            levelsHeading(),
            nominal ? "Typical of" : "High in",
            "In class",
            "In rest",
            replaceable ? "Substitutes" : "",
            annotated ? "Notes" : ""));
    for (Entry entry : entries.subList(0, shown)) {
      rows.add(row(entry.candidate(), entry.contrast()));
    }
    page.table(rows);
    if (shown < entries.size()) {
      page.paragraph("... and " + (entries.size() - shown) + " more. " + howToGetAll);
    }
  }

  private String levelsHeading() {
    if (numeric && nominal) {
      return "Cuts or categories";
    }
    return nominal ? "Categories" : "Cuts";
  }

  private List<String> row(Candidate candidate, Contrast contrast) {
    int few = page.few(FEW_IN_A_CELL);
    List<String> levels =
        candidate.nominal()
            ? candidate.categories()
            : candidate.cuts().stream().map(Wording::rounded).toList();
    boolean differs = !contrast.highIn().isEmpty();
    String high = differs ? Wording.list(contrast.highIn(), few) : "-";
    if (differs && candidate.nominal()) {
      high += " (= " + levels.get(contrast.level()) + ")";
    } else if (differs && (nominal || levels.size() > 1)) {
      high += " (> " + levels.get(contrast.level() - 1) + ")";
    }
    return List.of(
        candidate.name(),
        Wording.list(levels, few),
        high,
        differs ? contrast.inside().toString() : "",
        differs ? contrast.outside().toString() : "",
        replaceable ? SubstituteSection.cell(substitutes.get(candidate.name())) : "",
        notes(candidate));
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
