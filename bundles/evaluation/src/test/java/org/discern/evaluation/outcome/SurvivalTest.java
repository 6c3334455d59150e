package org.discern.evaluation.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Against R's survival 3.8, on samples with ties in the times and in the scores: {@code i <- 0:29;
 * t <- 1 + (i * 7) %% 11; e <- (i * 5) %% 7 < 5; x <- (i * 3) %% 8 - t / 2; g <- x > 0}.
 */
class SurvivalTest {
  private static final double[] TIMES =
      IntStream.range(0, 30).mapToDouble(i -> 1 + i * 7 % 11).toArray();
  private static final double[] SCORES =
      IntStream.range(0, 30).mapToDouble(i -> i * 3 % 8 - TIMES[i] / 2).toArray();
  private static final double[] GROUPS =
      DoubleStream.of(SCORES).map(score -> score > 0 ? 1 : 0).toArray();

  private static Outcome outcome() {
    BitSet events = new BitSet();
    IntStream.range(0, 30).filter(i -> i * 5 % 7 < 5).forEach(events::set);
    return new Outcome(TIMES, Optional.of(events));
  }

  private static void assertClose(double[] found, double... expected) {
    assertThat(found).containsExactly(expected, within(1e-6));
  }

  @Test
  void theCoefficientsAreThoseOfCoxph() {
    RidgeRegression cox = new RidgeRegression(outcome(), List.of(SCORES, GROUPS), new double[2]);
    assertClose(
        new double[] {cox.weight(0), cox.weight(1), cox.standardError(0), cox.standardError(1)},
        0.6189184998,
        -1.9632069013,
        0.2044136802,
        1.1202648993);
    assertClose(Arrays.copyOf(cox.residuals(), 3), 0.9709859502, -0.7571032366, 0.4110989315);

    RidgeRegression ridge =
        new RidgeRegression(outcome(), List.of(SCORES, GROUPS), new double[] {10, 10});
    assertClose(new double[] {ridge.weight(0), ridge.weight(1)}, 0.3111377482, -0.1206102555);
  }

  @Test
  void theFiguresAreThoseOfConcordanceAndSurvfit() {
    OutcomeFigures figures =
        OutcomeFigures.of(
            outcome(),
            IntStream.range(0, 30)
                .mapToObj(i -> new OutcomeFigures.Scored(i, SCORES[i], SCORES[i] > 0, i, 0))
                .toList(),
            1);
    Interval concordance = figures.concordance().orElseThrow();
    Interval ratio = figures.hazardRatio().orElseThrow();
    assertClose(
        new double[] {
          concordance.value(), concordance.standardError(), ratio.value(), ratio.low(), ratio.high()
        },
        0.7109929078,
        0.0775757835,
        2.1819868,
        0.6974839151,
        6.826059057);

    List<SurvivalCurve.Step> steps = figures.curves().get(0).steps();
    assertThat(steps)
        .map(SurvivalCurve.Step::time)
        .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 8.0, 9.0, 10.0, 11.0);
    assertClose(
        Stream.of(steps.get(3), steps.get(8))
            .flatMapToDouble(step -> DoubleStream.of(step.share(), step.low(), step.high()))
            .toArray(),
        0.7403846154,
        0.5503084793,
        0.9961129063,
        0.0757211539,
        0.0115773593,
        0.4952505140);
  }
}
