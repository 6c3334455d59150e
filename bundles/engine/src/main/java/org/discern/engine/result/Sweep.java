package org.discern.engine.result;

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
 * @param lowest the set of the lowest α. Its limits, times and warnings are those of all points
 *     together, and its ending is PROOF if no more time could change a point or a gap.
 * @param points by rising α; at least one
 * @param gaps the values of α that were asked for and have no set, by rising α
 */
public record Sweep(SelectionResult lowest, AlphaRange range, List<Point> points, List<Gap> gaps) {
  public Sweep {
    points = List.copyOf(points);
    gaps = List.copyOf(gaps);
  }

  public Sweep withWarning(String warning) {
    return new Sweep(lowest.withWarning(warning), range, points, gaps);
  }

  public SelectionRequest request() {
    return lowest.request();
  }

  public Origin origin() {
    return lowest.origin();
  }

  public Samples samples() {
    return lowest.chosen().samples();
  }

  public int featuresRead() {
    return lowest.featuresRead();
  }

  public int candidates() {
    return lowest.candidates();
  }

  public int alphaMax() {
    return lowest.alphaMax();
  }

  public Selection.Ending ending() {
    return lowest.ending();
  }

  public Duration solveTime() {
    return lowest.solveTime();
  }

  public List<Service> services() {
    return lowest.services();
  }

  public List<String> warnings() {
    return lowest.warnings();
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
