package org.discern.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.discern.internal.evaluation.Confusion;
import org.junit.jupiter.api.Test;

/** Against figures that can be worked out on paper. */
class StatisticsTest {
  @Test
  void scoresTwoClassesByTheTextbook() {
    Confusion confusion =
        new Confusion(List.of("a", "b"), List.of(List.of(6, 2), List.of(1, 3)), List.of(0, 0));

    assertThat(confusion.balancedAccuracy()).isEqualTo(0.75);
    assertThat(confusion.mcc())
        .isCloseTo((6 * 3 - 2 * 1) / Math.sqrt(8 * 4 * 7 * 5), within(1e-12));
  }

  @Test
  void samplesWithNoClassScoreAsChance() {
    List<Integer> none = List.of(0, 0, 0);
    Confusion confusion =
        new Confusion(List.of("a", "b", "c"), List.of(none, none, none), List.of(9, 2, 4));

    assertThat(confusion.balancedAccuracy()).isCloseTo(1.0 / 3, within(1e-12));
    assertThat(confusion.mcc()).isCloseTo(0, within(1e-12));
  }

  /** For sets of one size the index is Kuncheva's: (shared - k²/d) / (k - k²/d). */
  @Test
  void stabilityIsTheOverlapBeyondChance() {
    List<String> set = List.of("p", "q");

    assertThat(Statistics.stability(List.of(set, List.of("q", "r")), 10))
        .hasValueCloseTo((1 - 0.4) / (2 - 0.4), within(1e-12));
    assertThat(Statistics.stability(List.of(set, set, set), 10)).hasValue(1);
    assertThat(Statistics.stability(List.of(set), 10)).isEmpty();
    assertThat(Statistics.stability(List.of(set, set), 2)).isEmpty();
  }

  @Test
  void thePValueCountsTiesAndTheRealClasses() {
    assertThat(Statistics.test(0.1 + 0.2, List.of(0.3, 0.1, 0.2)).orElseThrow().pValue())
        .isEqualTo(0.5);
  }
}
