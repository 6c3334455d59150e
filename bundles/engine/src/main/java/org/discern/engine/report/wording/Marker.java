package org.discern.engine.report.wording;

import java.util.Comparator;
import java.util.List;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.report.wording.Wording;

/** A feature, with how well it marks a class on its own. */
public record Marker(DiscreteFeature feature, Contrast contrast) {
  public static List<Marker> clearestFirst(DiscreteTable table) {
    return table.features().stream()
        .map(feature -> new Marker(feature, Contrast.of(feature, table.samples())))
        .sorted(Comparator.comparingDouble(marker -> -marker.contrast().strength()))
        .toList();
  }

  public Candidate candidate() {
    return feature.candidate();
  }

  /** Whether the classes differ in it at all. */
  public boolean differs() {
    return !contrast.highIn().isEmpty();
  }

  /** Its categories, or its cuts as they are shown. */
  public List<String> levels() {
    return candidate().nominal() ? candidate().categories() : Wording.cuts(candidate().cuts());
  }

  /**
   * The samples that the contrast counts, as "> 2.5" or "= blue". Empty if the classes do not
   * differ.
   */
  public String counted() {
    if (!differs()) {
      return "";
    }
    return candidate().nominal()
        ? "= " + levels().get(contrast.level())
        : "> " + levels().get(contrast.level() - 1);
  }
}
