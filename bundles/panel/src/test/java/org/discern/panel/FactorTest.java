package org.discern.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Indices;
import org.discern.panel.model.Factor;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Point;
import org.junit.jupiter.api.Test;

/**
 * The quick steps against losses that are computed anew, on dense, sparse, incomplete and nominal
 * features.
 */
class FactorTest {
  private static final int FEATURES = 9;
  private static final int[] ALL = IntStream.range(0, FEATURES).toArray();

  private static Loss loss(Random random) {
    Table table = Tables.mixed(random, random.nextInt(20, 200), random.nextInt(2, 6), FEATURES);
    Workers workers = new Workers(1);
    return new Loss(
        new AllowedFeatures(table, PanelRequest.builder(4).build(), Budget.unlimited())
            .candidates(table.samples(), workers)
            .distances(),
        4,
        workers,
        Budget.unlimited());
  }

  @Test
  void addingAndRemovingInAnyOrderKeepsTheLoss() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Loss loss = loss(random);
      Factor factor = loss.among(ALL).at(Point.of(new int[0]));
      int[] panel = {};
      double[] falls = new double[FEATURES];
      for (int step = 0; step < 40; step++) {
        int feature = random.nextInt(FEATURES);
        if (Indices.contains(panel, feature)) {
          factor.remove(feature);
          panel = Indices.without(panel, feature);
        } else {
          panel = Indices.with(panel, feature);
          factor.greatestFalls(new int[] {feature}, falls);
          assertThat(factor.lossWith(feature))
              .isCloseTo(loss.of(panel), within(1e-9))
              .isGreaterThanOrEqualTo(factor.loss() - falls[feature] - 1e-9);
          factor.add(feature, 1);
        }
        assertThat(factor.loss()).as("seed %d", seed).isCloseTo(loss.of(panel), within(1e-9));
      }
    }
  }

  @Test
  void gainsAreTheSlopesOfTheLoss() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Loss loss = loss(random);
      Point point =
          Point.of(new int[] {0, 3}).plus(Point.of(new int[] {4, 7}), random.nextDouble(0.1, 0.9));
      double[] gains = new double[FEATURES];
      double here = loss.price(point, ALL, gains);
      for (int feature : ALL) {
        double there = loss.among(ALL).at(point.plus(Point.of(new int[] {feature}), 1e-5)).loss();
        assertThat(gains[feature])
            .as("seed %d", seed)
            .isCloseTo((here - there) / 1e-5, within(1e-4));
      }
    }
  }
}
