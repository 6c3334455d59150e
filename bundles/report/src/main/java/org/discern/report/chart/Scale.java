package org.discern.report.chart;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An axis: the values from low to high, laid between two places. */
public record Scale(double low, double high, double from, double to) {
  public double at(double value) {
    return from + (value - low) / (high - low) * (to - from);
  }

  /** Round values about so many pixels apart, and no closer in value than the least step. */
  public List<Double> ticks(double spacing, double leastStep) {
    double rough = Math.max(leastStep, (high - low) * spacing / Math.abs(to - from));
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
    int factor =
        IntStream.of(1, 2, 5).filter(f -> f * power.doubleValue() >= rough).findFirst().orElse(10);
    BigDecimal step = power.multiply(BigDecimal.valueOf(factor));
    return LongStream.iterate((long) Math.ceil(low / step.doubleValue()), index -> index + 1)
        .mapToDouble(index -> step.multiply(BigDecimal.valueOf(index)).doubleValue())
        .takeWhile(value -> value <= high)
        .boxed()
        .toList();
  }

  /** Draws this as the axis below a plot, and returns where it ends below. */
  public double drawBelow(Canvas canvas, double y, double leastStep, String title) {
    canvas.line(from, y, to, y, Colours.MUTED);
    for (double tick : ticks(canvas.narrow() ? 42 : 55, leastStep)) {
      canvas.line(at(tick), y, at(tick), y + 4, Colours.MUTED);
      canvas.text(at(tick), y + 18, label(tick)).centred().size(12).fill(Colours.MUTED);
    }
    canvas.text((from + to) / 2, y + 38, title).centred();
    return y + 44;
  }

  /** Draws this as the axis beside a plot, with a rule across it at each tick. */
  public void drawBeside(
      Canvas canvas, Scale across, double leastStep, DoubleFunction<String> label) {
    for (double tick : ticks(30, leastStep)) {
      canvas.line(across.from, at(tick), across.to, at(tick), Colours.RULE);
      canvas
          .text(across.from - 6, at(tick) + 4, label.apply(tick))
          .flushRight()
          .size(12)
          .fill(Colours.MUTED);
    }
  }

  public static String label(double value) {
    NumberFormat format = NumberFormat.getInstance(Locale.ROOT);
    format.setMaximumFractionDigits(6);
    return format.format(value);
  }
}
