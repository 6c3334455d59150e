package org.discern.internal.engine;

import java.time.Duration;
import java.util.List;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;

/**
 * What each step in α costs in features.
 *
 * @param request with the defaults filled in. Its limits are for all points together.
 * @param points by rising α; at least one
 * @param gaps the values of α that were asked for and have no set, by rising α
 * @param ending PROOF if no more time could change a point or a gap
 * @param warnings what the user should know about the solving, each a full sentence
 */
public record Sweep(
    SelectionRequest request,
    AlphaRange range,
    Origin origin,
    Samples samples,
    int featuresRead,
    int candidates,
    int alphaMax,
    List<Point> points,
    List<Gap> gaps,
    Selection.Ending ending,
    Duration solveTime,
    List<Service> services,
    List<String> warnings) {
  public Sweep {
    points = List.copyOf(points);
    gaps = List.copyOf(gaps);
    services = List.copyOf(services);
    warnings = List.copyOf(warnings);
  }

  /**
   * The best set at one α, and its bounds.
   *
   * @param features in the table's order
   */
  public record Point(
      int alpha, List<String> features, int kLowerBound, int beta, int betaUpperBound) {
    public Point {
      features = List.copyOf(features);
    }

    public int k() {
      return features.size();
    }

    public boolean optimal() {
      return k() == kLowerBound && beta == betaUpperBound;
    }
  }

  /**
   * An α with no set.
   *
   * @param proved whether there is none, rather than that a limit came first
   */
  public record Gap(int alpha, boolean proved) {}
}
