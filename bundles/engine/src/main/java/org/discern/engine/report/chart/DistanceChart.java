package org.discern.engine.report.chart;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.discern.report.chart.Canvas;
import org.discern.report.chart.Colours;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.Scale;

/** Two histograms on one axis: the pairs between classes, and those within a class. */
public final class DistanceChart {
  private static final int PANEL = 125;
  private static final int HEADROOM = 44;
  private static final double LEAST_BAR = 1.5;

  private final Canvas canvas;
  private final Scale across;
  private final int binWidth;

  private DistanceChart(int k, int width) {
    canvas = new Canvas(width);
    binWidth = k / (canvas.narrow() ? 60 : 140) + 1;
    across = new Scale(-0.5 - k / 100.0, k + 0.5 + k / 100.0, 54, width - 14);
  }

  public static Drawing draw(PairDistances pairs, int alpha, int beta, int width) {
    int k = pairs.between().length - 1;
    DistanceChart chart = new DistanceChart(k, width);
    double bottom =
        chart.panel(0, "Pairs of different classes", pairs.between(), alpha, Colours.BLUE);
    chart.limit(bottom, alpha - 0.5, "α = " + Scale.label(alpha));
    if (LongStream.of(pairs.within()).sum() > 0) {
      bottom =
          chart.panel(
              bottom + 18, "Pairs of one class", pairs.within(), k - beta + 1, Colours.AMBER);
      chart.limit(bottom, k - beta + 0.5, "k − β = " + Scale.label(k - beta));
    }
    return chart.canvas.finish(
        chart.across.drawBelow(
            chart.canvas, bottom, 1, "Features in which the two samples differ"));
  }

  /** A bin begins at the edge, so that no bar lies on both sides of the limit. */
  private double panel(double top, String title, long[] counts, int edge, String colour) {
    Map<Integer, Long> bins = new TreeMap<>();
    for (int distance = 0; distance < counts.length; distance++) {
      if (counts[distance] > 0) {
        bins.merge(
            distance - Math.floorMod(distance - edge, binWidth), counts[distance], Long::sum);
      }
    }
    double base = top + HEADROOM + PANEL;
    long tallest = bins.values().stream().max(Long::compare).orElse(1L);
    Scale up = new Scale(0, (double) tallest, base, top + HEADROOM);
    canvas.text(0, top + 13, title).bold();
    up.drawBeside(canvas, across, 1, Scale::label);
    bins.forEach(
        (start, pairs) -> {
          double from = across.at(Math.max(0, start) - 0.5);
          double to = across.at(Math.min(counts.length, start + binWidth) - 0.5);
          double height = Math.max(LEAST_BAR, base - up.at((double) pairs));
          double gap = Math.min(1, (to - from) / 10);
          canvas.box(from + gap, base - height, to - from - 2 * gap, height, colour);
        });
    canvas.line(across.from(), base, across.to(), base, Colours.MUTED);
    return base;
  }

  private void limit(double base, double value, String label) {
    double x = across.at(Math.min(value, across.high()));
    double top = base - PANEL - 4;
    canvas.line(x, top, x, base, Colours.INK).dashed().with("stroke-width", 1.5);
    double half = 0.55 * Canvas.widthOf(label, Canvas.FONT);
    canvas.text(Math.min(x, canvas.width() - half), top - 5, label).centred().bold();
  }
}
