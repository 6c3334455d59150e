package org.discern.evaluation.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.discern.report.chart.Canvas;
import org.discern.report.chart.Colours;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.Scale;

/** Balanced accuracies as dots on one axis, beside what a blind guess would score. */
public final class ScoreChart {
  private static final int BAND = 72;
  private static final double RADIUS = 4;

  private ScoreChart() {}

  /** Either list may be empty. */
  public static Drawing draw(
      List<Double> repeats, List<Double> shuffled, double chance, int width) {
    Canvas canvas = new Canvas(width);
    Scale across = new Scale(0, 100, 8, width - 14);
    double base = band(canvas, across, chance, 0, "Each repeat", repeats, Colours.BLUE);
    base = band(canvas, across, chance, base, "Shuffled classes", shuffled, Colours.AMBER);

    return canvas.finish(
        across.drawBelow(canvas, base, 10, "Balanced accuracy (%); dashed: a blind guess"));
  }

  /** Dots that would hide each other are stacked, as closely as the band requires. */
  private static double band(
      Canvas canvas,
      Scale across,
      double chance,
      double top,
      String title,
      List<Double> scores,
      String colour) {
    if (scores.isEmpty()) {
      return top;
    }
    Map<Long, List<Double>> stacks =
        scores.stream()
            .map(score -> across.at(100 * score))
            .collect(
                Collectors.groupingBy(
                    x -> Math.round(x / (2 * RADIUS)), TreeMap::new, Collectors.toList()));
    int tallest = stacks.values().stream().mapToInt(List::size).max().orElseThrow();
    double rise = Math.min(2 * RADIUS, (BAND - 32.0) / tallest);
    double base = top + BAND;
    canvas.line(across.from(), base, across.to(), base, Colours.RULE);
    canvas.text(across.from(), top + 18, title).bold();
    canvas
        .line(across.at(100 * chance), top + 26, across.at(100 * chance), base, Colours.INK)
        .dashed();
    for (List<Double> stack : stacks.values()) {
      for (int index = 0; index < stack.size(); index++) {
        canvas
            .dot(stack.get(index), base - RADIUS - 2 - index * rise, RADIUS, colour)
            .with("stroke", Colours.WHITE)
            .with("stroke-width", 0.5);
      }
    }
    return base;
  }
}
