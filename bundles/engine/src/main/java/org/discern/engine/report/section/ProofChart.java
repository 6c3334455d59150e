package org.discern.engine.report.section;

import static org.discern.report.wording.Typography.number;
import static org.discern.report.wording.Typography.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.engine.report.chart.BoundChart;
import org.discern.engine.report.wording.SelectionWording;
import org.discern.report.document.Document;
import org.discern.report.wording.Wording;

/** The chart of how the best set and its bounds approached each other. */
public record ProofChart(Selection selection, SelectionWording wording) {
  public void write(Document doc) {
    List<BoundChart.Panel> panels = new ArrayList<>();
    if (selection.request().alpha().isEmpty() && selection.request().maxFeatures().isPresent()) {
      panel(Phase.ALPHA, "The greatest α").ifPresent(panels::add);
    }
    panel(Phase.SIZE, "The least k").ifPresent(panels::add);
    panel(Phase.BETA, "The greatest β").ifPresent(panels::add);

    String caption =
        text(
            "The best set so far, and the bound that no set can beat %s. Where the two meet, the value is proved. The vertical axes need not begin at 0.",
            wording.among());
    if (!panels.isEmpty()) {
      doc.chart("best-and-bound", caption, width -> BoundChart.overTime(panels, width));
    }
  }

  /**
   * A bound on k holds for one α, and one on β for one k. So a panel begins after the last better
   * set of the phases before it.
   */
  private Optional<BoundChart.Panel> panel(Phase phase, String title) {
    List<BoundChart.Point> points = new ArrayList<>();
    Map<Phase, OptionalInt> best = new EnumMap<>(Phase.class);
    for (Progress moment : selection.history()) {
      if (moment.phase() == phase) {
        // That k is at least 0 or β at most k says nothing, and would flatten the rest.
        boolean idle =
            phase == Phase.SIZE
                ? moment.bound().orElse(0) == 0
                : phase == Phase.BETA
                    && moment.bound().orElse(0)
                        >= Math.max(selection.k(), selection.betaUpperBound().value() + 1);
        points.add(
            new BoundChart.Point(
                Wording.inSeconds(moment.elapsed()),
                moment.best(),
                idle ? OptionalInt.empty() : moment.bound()));
      } else if (!moment.best().equals(best.put(moment.phase(), moment.best()))
          && moment.phase().compareTo(phase) < 0) {
        points.clear();
      }
    }
    points.removeIf(point -> point.best().isEmpty() && point.bound().isEmpty());
    if (points.isEmpty()) {
      return Optional.empty();
    }
    BoundChart.Point last = points.get(points.size() - 1);
    if (!last.best().equals(last.bound())) {
      points.add(
          new BoundChart.Point(
              Math.max(last.x(), Wording.inSeconds(selection.solveTime())),
              last.best(),
              last.bound()));
    }
    return Optional.of(new BoundChart.Panel(title + outcome(last), points));
  }

  private static String outcome(BoundChart.Point last) {
    if (last.best().isEmpty() || last.bound().isEmpty()) {
      return "";
    }
    return ": "
        + number(last.best().getAsInt())
        + (last.best().equals(last.bound())
            ? ", proved"
            : " found, bound " + number(last.bound().getAsInt()));
  }
}
