package org.discern.engine.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Samples;
import org.discern.report.chart.Colours;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.Png;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({"1, 2", "64, 2", "65, 3", "130, 9"})
  void pairDistancesAgreeWithAPlainCount(int k, int levels) {
    DiscreteTable table = random(25, k, levels);
    List<String> batches =
        IntStream.range(0, 25).mapToObj(sample -> sample < 9 ? "a" : "b").toList();
    long[] between = new long[k + 1];
    long[] within = new long[k + 1];
    for (int first = 0; first < 25; first++) {
      for (int second = first < 9 ? 0 : 9; second < first; second++) {
        int differ = 0;
        int agree = 0;
        for (DiscreteFeature feature : table.features()) {
          if (feature.level(first) >= 0 && feature.level(second) >= 0) {
            differ += feature.level(first) != feature.level(second) ? 1 : 0;
            agree += feature.level(first) == feature.level(second) ? 1 : 0;
          }
        }
        if (first % 3 == second % 3) {
          within[k - agree]++;
        } else {
          between[differ]++;
        }
      }
    }
    PairDistances pairs = new PairDistances(table, batches);
    assertThat(pairs.between()).isEqualTo(between);
    assertThat(pairs.within()).isEqualTo(within);
  }

  @Test
  void seriationBringsShuffledStepsBackInOrder() {
    float[][] steps = new float[40][40];
    IntStream.range(0, 40).forEach(step -> Arrays.fill(steps[step], 0, step, 1));
    List<Integer> members = new ArrayList<>(IntStream.range(0, 40).boxed().toList());
    Collections.shuffle(members, new Random(1));
    List<Integer> order = Seriation.of(members, steps);
    assertThat(order).containsExactlyInAnyOrderElementsOf(members);
    assertThat(IntStream.range(1, 40).map(at -> Math.abs(order.get(at) - order.get(at - 1))))
        .containsOnly(1);
  }

  @Test
  void aMosaicHoldsEverythingOnceAndMixesNoClasses() {
    DiscreteTable table = random(100, 53, 2);
    HeatMapCells grid = HeatMapCells.of(HeatMapOrder.of(table), 10, 16);
    assertThat(grid.rows()).hasSizeLessThanOrEqualTo(10);
    assertThat(grid.rows().stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(table.features());
    assertThat(grid.columns().stream().flatMap(List::stream)).hasSize(100).doesNotHaveDuplicates();
    assertThat(grid.columns())
        .allMatch(column -> column.stream().map(table.samples()::classOf).distinct().count() == 1);
  }

  @Test
  void eachCellHasTheColourOfItsLevel() throws IOException {
    HeatMapOrder order = HeatMapOrder.of(random(20, 7, 2));
    HeatMapCells grid = HeatMapCells.of(order, 100, 100);
    String uri = Png.uri(grid.colours());
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(
                Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1))));
    List<String> colours = List.of(Colours.AMBER, Colours.PALE, Colours.BLUE);
    for (int row = 0; row < 7; row++) {
      for (int column = 0; column < 20; column++) {
        int level = order.rows().get(row).level(grid.columns().get(column).get(0));
        assertThat(Colours.hex(image.getRGB(column, row))).isEqualTo(colours.get(level + 1));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1500, 40", "30, 5000"})
  void aLargeHeatMapStaysSmall(int samples, int features) {
    Drawing drawing =
        HeatMap.draw(
            HeatMapOrder.of(random(samples, features, 2)), Candidate::name, Set.of(), Drawing.WIDE);
    assertThat(drawing.height()).isLessThan(700);
    assertThat(drawing.shapes()).hasSizeLessThan(200);
  }

  /** Sample i is of class i mod 3, and some values are missing. */
  private static DiscreteTable random(int samples, int features, int levels) {
    SplittableRandom random = new SplittableRandom(1);
    List<Double> cuts = IntStream.range(1, levels).asDoubleStream().boxed().toList();
    List<DiscreteFeature> columns = new ArrayList<>();
    for (int feature = 0; feature < features; feature++) {
      short[] values = new short[samples];
      for (int sample = 0; sample < samples; sample++) {
        values[sample] = (short) random.nextInt(-1, levels);
      }
      columns.add(
          new DiscreteFeature(
              new Candidate("f" + feature, null, cuts, List.of(), Map.of()), values));
    }
    return new DiscreteTable(
        Samples.of(
            IntStream.range(0, samples).mapToObj(sample -> "s" + sample).toList(),
            IntStream.range(0, samples).mapToObj(sample -> "c" + sample % 3).toList()),
        columns);
  }
}
