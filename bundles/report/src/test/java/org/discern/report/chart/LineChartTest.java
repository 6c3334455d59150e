package org.discern.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.discern.report.chart.LineChart.Axis;
import org.discern.report.chart.LineChart.Plot;
import org.discern.report.chart.LineChart.Point;
import org.discern.report.chart.LineChart.Series;
import org.junit.jupiter.api.Test;

class LineChartTest {
  @Test
  void ticksAreRoundAndNamesAreCutBetweenCharacters() {
    assertThat(new Scale(0.05, 0.42, 0, 200).ticks(50, 0.001)).containsExactly(0.1, 0.2, 0.3, 0.4);
    assertThat(new Scale(-0.5, 2.5, 0, 900).ticks(50, 1)).containsExactly(0.0, 1.0, 2.0);
    assertThat(Canvas.fitted("😀".repeat(50), 10, 60)).matches("(😀)+…");
  }

  @Test
  void aStepHoldsItsValueUntilTheNextPoint() {
    assertThat(line(true)).isEqualTo("M46 288L946 288L946 28");
    assertThat(line(false)).isEqualTo("M46 288L946 28");
  }

  @Test
  void plotsShareOneLegendAndStackWhenNarrow() {
    List<Plot> plots = List.of(plot(true), plot(false));
    Drawing wide = LineChart.draw(plots, Drawing.WIDE);

    assertThat(wide.shapes()).extracting(Drawing.Shape::text).containsOnlyOnce("Curve");
    assertThat(LineChart.draw(plots, Drawing.NARROW).height()).isGreaterThan(wide.height() * 3 / 2);
  }

  private static Plot plot(boolean steps) {
    Axis unit = new Axis("Share", 0, 1, 0.1);
    return new Plot(
        unit,
        unit,
        steps,
        List.of(),
        List.of(
            new Series("Curve", Colours.BLUE, false, List.of(new Point(0, 0), new Point(1, 1)))));
  }

  private static String line(boolean steps) {
    return LineChart.draw(List.of(plot(steps)), Drawing.WIDE).shapes().stream()
        .map(Drawing.Shape::attributes)
        .filter(shape -> Colours.BLUE.equals(shape.get("stroke")))
        .map(shape -> shape.getOrDefault("d", ""))
        .collect(Collectors.joining());
  }
}
