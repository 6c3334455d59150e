package org.discern.panel.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Each kernel against its plain twin. */
class KernelsTest {
  private final Random random = new Random(1);

  @Test
  void exponentialsAreThoseOfTheLibrary() {
    double[] exponents = random.doubles(5000, -100, 100).toArray();
    double[] values = exponents.clone();
    Kernels.exp(values, values.length);
    for (int i = 0; i < values.length; i++) {
      assertThat(values[i] / Math.exp(exponents[i])).isCloseTo(1, within(1e-11));
    }
    double[] low = {-800, -1e9, Double.NEGATIVE_INFINITY};
    Kernels.exp(low, low.length);
    assertThat(DoubleStream.of(low)).allMatch(value -> value > 0 && value < 1e-300);
  }

  @Test
  void logarithmsOfRunningProductsAreTheSumOfLogarithms() {
    double[] logs = random.doubles(5000, -200, 200).toArray();
    assertThat(Kernels.sumOfLogs(DoubleStream.of(logs).map(Math::exp).toArray()))
        .isCloseTo(DoubleStream.of(logs).sum(), within(1e-8));
  }
}
