package org.discern.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Origin;
import org.discern.engine.result.Classification;
import org.discern.engine.result.NearestMatch;
import org.discern.engine.result.Projection;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.transfer.Scale;
import org.junit.jupiter.api.Test;

class NearestSamplesTest {
  @Test
  void theMarginIsTheLeadOverTheNearestOtherClass() {
    assertThat(predict("?00001", "a00000", "a11000", "b11111", "c01111"))
        .isEqualTo(new NearestMatch(0, Optional.of("a"), 2, 1, Optional.of("S0"), 5));
  }

  @Test
  void aTieGoesToTheGreaterShareAndNotToTheLargerClass() {
    NearestMatch prediction =
        predict("?000", "a001", "a001", "a011", "a011", "a011", "b100", "b111");

    assertThat(prediction)
        .isEqualTo(new NearestMatch(0, Optional.of("b"), 0, 1, Optional.of("S5"), 3));
  }

  @Test
  void equalSharesAreDecidedAtTheNextDistance() {
    assertThat(predict("?000", "a001", "a111", "b100", "b110").predicted()).contains("b");
  }

  @Test
  void aTrainingSampleFullOfGapsIsNotNearToEverything() {
    assertThat(predict("?00000", "a00001", "b????0"))
        .isEqualTo(new NearestMatch(0, Optional.of("a"), 1, 1, Optional.of("S0"), 5));
  }

  @Test
  void nothingIsGuessedAndWhatIsNotScoredIsSaid() {
    DiscreteTable training = Tables.levels("a00", "b11");
    DiscreteTable fresh = Tables.levels("a01", "b??", "b?1", "z00", "?11");

    Classification result =
        new NearestSamples(training)
            .classify(
                new Projection(
                    training,
                    Origin.named("t"),
                    2,
                    fresh,
                    List.of(),
                    new Scale(Scale.Method.AS_IS, ""),
                    List.of()));

    assertThat(result.predictions())
        .extracting(each -> each.predicted().orElse("-"))
        .containsExactly("-", "-", "b", "a", "b");
    assertThat(result.confusion())
        .contains(
            new Confusion(List.of("a", "b"), List.of(List.of(0, 0), List.of(0, 1)), List.of(1, 1)));
    assertThat(String.join("\n", result.warnings()))
        .contains("is missing: S1.", "exactly as near: S0.", "not scored: z.");
  }

  private static NearestMatch predict(String sample, String... training) {
    return new NearestSamples(Tables.levels(training)).predict(Tables.levels(sample), 0);
  }
}
