package org.discern.panel.classify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.junit.jupiter.api.Test;

class LbfgsTest {
  @Test
  void withNoTimeLeftItStopsSoonerButNotOnASteepSlope() {
    assertThat(evaluations(Budget.of(Duration.ZERO, 0)))
        .isLessThan(evaluations(Budget.unlimited()));
  }

  /** On a shallow bowl, whose least point is at 1 in each dimension. */
  private static int evaluations(Budget budget) {
    int[] calls = {0};
    double[] point =
        Lbfgs.minimise(
            200,
            (at, gradient) -> {
              calls[0]++;
              Arrays.setAll(gradient, i -> curvature(i) * (at[i] - 1));
              return IntStream.range(0, at.length)
                  .mapToDouble(i -> gradient[i] * (at[i] - 1) / 2)
                  .sum();
            },
            budget);
    assertThat(IntStream.range(0, point.length))
        .allMatch(i -> Math.abs(curvature(i) * (point[i] - 1)) < 3e-3);
    return calls[0];
  }

  private static double curvature(int dimension) {
    return 1e-3 * (dimension + 1);
  }
}
