package org.discern.discretization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.discretize.Discretizer;
import org.junit.jupiter.api.Test;

class DiscretizerTest {
  @Test
  void mdlAgreesWithTheFormulaAsWritten() {
    int withSeveralCuts = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      int classCount = 2 + random.nextInt(4);
      int spread = 1 + random.nextInt(30);
      // Each key is a value and then a class in its last digit, so sorting meets the contract.
      int[] keys =
          random
              .ints(2 + random.nextInt(70), 0, classCount)
              .map(label -> 10 * (5 * label + random.nextInt(spread)) + label)
              .sorted()
              .toArray();
      double[] values = Arrays.stream(keys).map(key -> key / 10).asDoubleStream().toArray();
      int[] classes = Arrays.stream(keys).map(key -> key % 10).toArray();
      double[] all = plainCuts(values, classes, 0, keys.length, true);

      assertThat(new MultiMdlDiscretizer().cuts(values, classes, classCount))
          .as("seed %d", seed)
          .isEqualTo(all);
      assertThat(new MdlDiscretizer().cuts(values, classes, classCount))
          .as("seed %d", seed)
          .isEqualTo(plainCuts(values, classes, 0, keys.length, false));
      withSeveralCuts += all.length > 1 ? 1 : 0;
    }
    assertThat(withSeveralCuts).isGreaterThan(100);
  }

  @Test
  void mdlTakesTheLowestOfEquallyGoodCuts() {
    double[] values = IntStream.range(0, 90).asDoubleStream().toArray();
    int[] classes = IntStream.range(0, 90).map(i -> i / 30 % 2).toArray();

    assertThat(new MdlDiscretizer().cuts(values, classes, 2)).containsExactly(29.5);
  }

  @Test
  void mdlCopesWithMoreClassesThanAPowerOfThreeHolds() {
    double[] values = IntStream.range(0, 7000).asDoubleStream().toArray();
    int[] classes = IntStream.range(0, 7000).map(i -> i / 10).toArray();

    assertThat(new MdlDiscretizer().cuts(values, classes, 700)).containsExactly(3499.5);
  }

  @Test
  void medianAlwaysLeavesTwoLevels() {
    assertThat(cuts(new MedianDiscretizer(), 1, 2, 9)).containsExactly(2);
    assertThat(cuts(new MedianDiscretizer(), 1, 2, 4, 9)).containsExactly(3);
    assertThat(cuts(new MedianDiscretizer(), 0, 0, 0, 1)).containsExactly(0);
    assertThat(cuts(new MedianDiscretizer(), 0, 1, 1, 1)).containsExactly(0.5);
  }

  @Test
  void noneCutsBetweenAllDistinctValues() {
    Discretizer none = new DistinctValueDiscretizer();
    double odd = Math.nextUp(1.0);

    assertThat(cuts(none, 0, 0, 1, 5, 5)).containsExactly(0.5, 3);
    assertThat(cuts(none, 1, odd, Math.nextUp(odd))).containsExactly(1, odd);
    assertThat(cuts(none, 0x1p1023, 0x1.8p1023)).containsExactly(0x1.4p1023);
  }

  private static double[] cuts(Discretizer discretizer, double... values) {
    return discretizer.cuts(values, new int[values.length], 1);
  }

  private static double[] plainCuts(
      double[] values, int[] classes, int from, int to, boolean again) {
    int n = to - from;
    double whole = entropy(classes, from, to);
    double gain = 0;
    int best = -1;
    for (int i = from + 1; i < to; i++) {
      double here =
          whole - ((i - from) * entropy(classes, from, i) + (to - i) * entropy(classes, i, to)) / n;
      if (values[i - 1] < values[i] && here > gain + 1e-12) {
        gain = here;
        best = i;
      }
    }
    if (best < 0) {
      return new double[0];
    }
    int c = distinct(classes, from, to);
    double saved =
        c * whole
            - distinct(classes, from, best) * entropy(classes, from, best)
            - distinct(classes, best, to) * entropy(classes, best, to);
    if (gain <= (log2(n - 1) + log2(Math.pow(3, c) - 2) - saved) / n) {
      return new double[0];
    }
    double[] cut = {(values[best - 1] + values[best]) / 2};
    return again
        ? Stream.of(
                plainCuts(values, classes, from, best, true),
                cut,
                plainCuts(values, classes, best, to, true))
            .flatMapToDouble(Arrays::stream)
            .toArray()
        : cut;
  }

  private static double entropy(int[] classes, int from, int to) {
    double[] shares = new double[10];
    Arrays.stream(classes, from, to).forEach(label -> shares[label] += 1.0 / (to - from));
    return Arrays.stream(shares)
        .filter(share -> share > 0)
        .map(share -> -share * log2(share))
        .sum();
  }

  private static int distinct(int[] classes, int from, int to) {
    return (int) Arrays.stream(classes, from, to).distinct().count();
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}
