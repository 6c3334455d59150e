package org.discern.evaluation.folds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.result.Prediction;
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

  @Test
  void theAucIsTheShareOfPairsInTheRightOrder() {
    Random random = new Random(1);
    Samples samples = Tables.samples("aaabbc".repeat(5));
    // Each sample twice, as in two repeats, and with few values, so that many tie.
    List<Row> rows =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    new Row(
                        i % 30,
                        Optional.empty(),
                        IntStream.range(0, 3)
                            .mapToObj(
                                c ->
                                    (random.nextInt(4) + (samples.classOf(i % 30) == c ? 1 : 0))
                                        / 4.0)
                            .toList(),
                        1))
            .toList();

    double mean = 0;
    for (int c = 0; c < 3; c++) {
      double right = 0;
      int pairs = 0;
      for (Row own : rows) {
        for (Row other : rows) {
          if (samples.classOf(own.row()) == c && samples.classOf(other.row()) != c) {
            pairs++;
            right +=
                (1 + Math.signum(own.probabilities().get(c) - other.probabilities().get(c))) / 2;
          }
        }
      }
      mean += right / pairs / 3;
    }
    assertThat(Statistics.auc(samples, rows, Row::probabilities))
        .isCloseTo(mean, within(1e-12))
        .isGreaterThan(0.6);
  }

  @Test
  void theStandardErrorGainsNothingFromRepeatsOrFromReplicatesInAGroup() {
    // Sensitivities of 3/4 and 1/2, whose squared standard errors are p (1 - p) / (n - 1).
    double expected = Math.sqrt(0.75 * 0.25 / 3 + 0.5 * 0.5 / 5) / 2;
    String truth = "aaaabbbbbb";
    String predicted = "aaabbbbaaa";
    List<List<Integer>> alone = IntStream.range(0, 10).mapToObj(List::of).toList();
    List<List<Integer>> twins =
        IntStream.range(0, 10).mapToObj(row -> List.of(row, row + 10)).toList();

    assertThat(
            List.of(
                Statistics.standardError(Tables.samples(truth), alone, rows(predicted, 10)),
                Statistics.standardError(
                    Tables.samples(truth), alone, rows(predicted.repeat(3), 10)),
                Statistics.standardError(
                    Tables.samples(truth.repeat(2)), twins, rows(predicted.repeat(2), 20))))
        .allSatisfy(error -> assertThat(error).isCloseTo(expected, within(1e-12)));
  }

  private static List<Row> rows(String predicted, int samples) {
    return IntStream.range(0, predicted.length())
        .mapToObj(
            i -> new Row(i % samples, Optional.of(predicted.substring(i, i + 1)), List.of(), 1))
        .toList();
  }

  @Test
  void emptySetsHaveNoStability() {
    assertThat(Statistics.stability(List.of(List.of(), List.of()), 40)).isEmpty();
  }

  private record Row(int row, Optional<String> predicted, List<Double> probabilities, int known)
      implements Prediction {}
}
