package org.discern.report.chart;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.PanelEvaluation.Estimate;
import org.discern.internal.evaluation.PanelEvaluation.Size;

/** Balanced accuracy against the size of the panel, beside the baseline's. */
public final class AccuracyCurve {
  private static final int TOP = 28;
  private static final int BASE = TOP + 260;

  /** Each series stands so far to one side, so that its bars do not hide the other's. */
  private static final double ASIDE = 3;

  private final PanelEvaluation evaluation;
  private final List<Size> sizes;
  private final Canvas canvas;
  private final Scale across;
  private final Scale up;

  private AccuracyCurve(PanelEvaluation evaluation, int width) {
    this.evaluation = evaluation;
    sizes = evaluation.sizes();
    canvas = new Canvas(width);
    double first = Math.log(sizes.get(0).size());
    double last = Math.log(sizes.get(sizes.size() - 1).size());
    double margin = Math.max(0.02, 0.08 * (last - first));
    across = new Scale(first - margin, last + margin, 46, width - 14);

    double low = 1;
    double high = 0;
    for (Size size : sizes) {
      for (Estimate estimate : List.of(size.panel(), size.baseline())) {
        low = Math.min(low, estimate.accuracy() - estimate.standardError());
        high = Math.max(high, estimate.accuracy() + estimate.standardError());
      }
    }
    up = new Scale(Math.max(0, 100 * low - 4), Math.min(100, 100 * high + 4), BASE, TOP);
  }

  public static Drawing draw(PanelEvaluation evaluation, int width) {
    return new AccuracyCurve(evaluation, width).draw();
  }

  private Drawing draw() {
    canvas.text(0, 13, "Balanced accuracy (%)").bold();
    Estimate best = evaluation.best().panel();
    boolean band = sizes.size() > 1 && best.standardError() > 0;
    if (band) {
      double top = y(best.accuracy());
      double depth = y(best.accuracy() - best.standardError()) - top;
      canvas.box(across.from(), top, across.to() - across.from(), depth, Colours.PALE);
    }
    up.drawBeside(canvas, across, 1, Scale::label);
    double chance = evaluation.performance().confusion().chance();
    if (100 * chance >= up.low() && 100 * chance <= up.high()) {
      canvas.line(across.from(), y(chance), across.to(), y(chance), Colours.INK).dashed();
      canvas.text(across.from() + 4, y(chance) - 5, "A blind guess").size(12).fill(Colours.MUTED);
    }
    series(Size::baseline, ASIDE, Colours.AMBER, true);
    series(Size::panel, -ASIDE, Colours.BLUE, false);
    if (sizes.size() > 1) {
      Size chosen = evaluation.recommended();
      canvas
          .dot(x(chosen) - ASIDE, y(chosen.panel().accuracy()), 8, "none")
          .with("stroke", Colours.INK)
          .with("stroke-width", 1.5);
    }
    sizeAxis();
    List<LegendEntry> keys =
        List.of(
            new LegendEntry(Colours.BLUE, "Panel"),
            new LegendEntry(Colours.AMBER, "t-test markers (dashed)"),
            new LegendEntry(Colours.PALE, "Within one standard error of the best"));
    return canvas.finish(canvas.legend(0, BASE + 50, keys.subList(0, band ? 3 : 2)));
  }

  private void series(Function<Size, Estimate> of, double aside, String colour, boolean dashed) {
    String path =
        sizes.stream()
            .map(size -> Canvas.point(x(size) + aside, y(of.apply(size).accuracy())))
            .collect(Collectors.joining("L", "M", ""));
    Drawing.Shape line = canvas.stroke(path, colour).with("stroke-width", 2);
    if (dashed) {
      line.dashed();
    }
    for (Size size : sizes) {
      double x = x(size) + aside;
      double accuracy = of.apply(size).accuracy();
      double error = of.apply(size).standardError();
      canvas.line(x, y(accuracy - error), x, y(accuracy + error), colour).with("stroke-width", 1.5);
      canvas.dot(x, y(accuracy), 4, colour);
    }
  }

  /** A tick at each size that was tried, labelled where there is room. */
  private void sizeAxis() {
    canvas.line(across.from(), BASE, across.to(), BASE, Colours.MUTED);
    double free = 0;
    for (Size size : sizes) {
      canvas.line(x(size), BASE, x(size), BASE + 4, Colours.MUTED);
      String label = Scale.label(size.size());
      double half = Canvas.widthOf(label, 12) / 2 + 2;
      if (x(size) - half >= free) {
        canvas.text(x(size), BASE + 18, label).centred().size(12).fill(Colours.MUTED);
        free = x(size) + half;
      }
    }
    String title = sizes.size() > 1 ? "Features (logarithmic)" : "Features";
    canvas.text((across.from() + across.to()) / 2, BASE + 38, title).centred();
  }

  private double x(Size size) {
    return across.at(Math.log(size.size()));
  }

  private double y(double accuracy) {
    return up.at(100 * Math.max(0, Math.min(1, accuracy)));
  }
}
