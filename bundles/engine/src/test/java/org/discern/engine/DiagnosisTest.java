package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;

/** When there is no answer, the message says why, and its advice works. */
class DiagnosisTest {
  private static final Table CLASHING =
      Tables.of("ill 00", "ill 00", "well 00", "well 11", "ill 01");
  private static final Table CLEAN = Tables.of("ill 0000", "ill 0011", "well 1101", "well 1111");

  private final EngineFixture fixture = new EngineFixture();
  private final SelectionRequest.Builder request = SelectionRequest.builder();

  @Test
  void namesThePairsThatClashAndTheSampleMostAtFault() {
    assertThat(noSet(CLASHING))
        .startsWith(
            "no feature separates S1 (ill) from S3 (well), so no set can reach alpha 1 among the 2 candidates.")
        .contains("2 pairs clash:", "S2 (ill) and S3 (well)", "Most at fault: S3 (well) is in 2,")
        .contains("--alpha 1 --cap-demand")
        .doesNotContain("missing");
    assertThat(fixture.select(CLASHING, request.alpha(1).capDemand(true).build()).optimal())
        .isTrue();
  }

  @Test
  void advisesOnlyTheOptionsThatCanAddCandidatesInGoodTime() {
    assertThat(noSet(CLASHING)).endsWith("try --differences.");
    request.discretizer("mdl");
    String zeros = "0".repeat(10_000);
    String[] rows =
        IntStream.range(0, 24)
            .mapToObj(i -> (i > 10 ? "a " : "b ") + (i > 11 ? 1 : 0) + zeros)
            .toArray(String[]::new);
    assertThat(noSet(Tables.of(rows))).endsWith("try --discretizer median.");
  }

  @Test
  void saysWhenTheSamplesAtFaultLackValues() {
    assertThat(noSet(Tables.of("ill 000", "ill 0?1", "well ???", "well 111")))
        .contains("S3 lacks 3, S2 lacks 1 of the 3 values");
  }

  @Test
  void aCapDoesNotLeaveOutThePairsThatOnlyFallShort() {
    request.alpha(2);

    assertThat(noSet(CLASHING))
        .contains("fall short", "add --cap-demand")
        .doesNotContain("without those pairs");
  }

  @Test
  void givesTheGreatestAlphaWhenMoreWasAsked() {
    request.alpha(3);

    assertThat(noSet(CLEAN))
        .startsWith(
            "only 2 features separate S2 (ill) from S4 (well), so no set can reach alpha 3 among the 4 candidates.")
        .contains("It is the only such pair.", "--alpha 2 or less", "--cap-demand");
    assertThat(fixture.select(CLEAN, request.capDemand(true).build()).alpha()).isEqualTo(3);
    assertThat(fixture.select(CLEAN, request.capDemand(false).alpha(2).build()).k()).isEqualTo(2);
  }

  @Test
  void remindsOfTheExcludedFeatures() {
    request.alpha(2).exclude(List.of("F1"));

    assertThat(noSet(CLEAN))
        .contains("only 1 feature separates", "Pass --alpha 1, or", "given --exclude F1.");
  }

  @Test
  void givesTheGreatestBetaWhenMoreWasAsked() {
    request.beta(3);

    assertThat(noSet(CLEAN))
        .contains("S1 (ill) and S2 (ill) agree in only 2 features", "--beta 2 or less");
    assertThat(noSet(Tables.of("a 00", "a 11", "b 22")))
        .contains("agree in no feature", "Leave out --beta.");
  }

  @Test
  void saysHowManyFeaturesItTakes() {
    request.alpha(2).maxFeatures(1);

    assertThat(noSet(CLEAN))
        .contains(
            "at most 1 feature reaches alpha 2 among the 4 candidates: that takes at least 2",
            "--max-features");
    request.include(List.of("F3")).maxFeatures(2);
    assertThat(noSet(CLEAN)).contains("candidates, given --include F3: that takes at least 3");
  }

  @Test
  void saysThatTheFilterLeftNothing() {
    Table weak = Tables.of("a 1", "b 2", "a 3", "b 4", "a 5", "b 6");
    request.discretizer("mdl");

    assertThat(noSet(weak))
        .contains("the mdl discretizer kept none", "table.csv", "--discretizer median");
    assertThat(fixture.engine.discretize(weak, request.discretizer("median").build()).features())
        .hasSize(1);
  }

  @Test
  void oneClassIsWrongInput() {
    assertThat(failure(Tables.of("ill 0", "ill 1"), DiscernException.Kind.INPUT))
        .contains("all 2 samples are of one class, ill", "--class");
  }

  @Test
  void refusesForcedFeaturesThatCannotBeMet() {
    request.include(List.of("f1"));
    assertThat(failure(CLEAN, DiscernException.Kind.INPUT))
        .contains("--include f1", "Did you mean F1?");
    request.include(List.of("F1")).exclude(List.of("F1"));
    assertThat(failure(CLEAN, DiscernException.Kind.INPUT))
        .contains("both --include and --exclude");
    request.include(List.of()).exclude(List.of("F1", "F2", "F3", "F4"));
    assertThat(noSet(CLEAN)).contains("--exclude takes all 4 candidates");
    request.include(List.of("F1", "F2")).exclude(List.of()).maxFeatures(1);
    assertThat(noSet(CLEAN)).contains("--include names 2 features, but --max-features allows 1");
  }

  @Test
  void listsTheMethodsWhenOneIsUnknown() {
    request.method("guess");

    assertThat(failure(CLEAN, DiscernException.Kind.INPUT))
        .contains("--method guess", "auto, paper, full-mip, swap, beam, core, tree");
  }

  @Test
  void aLimitIsNotCalledNoSet() {
    request.alpha(2).maxFeatures(2).workLimit(1);

    assertThat(failure(CLEAN, DiscernException.Kind.LIMIT))
        .contains("There may be one: raise --work-limit");
  }

  private String noSet(Table table) {
    return failure(table, DiscernException.Kind.NO_SET);
  }

  private String failure(Table table, DiscernException.Kind kind) {
    DiscernException failure = fixture.failure(table, request.build());
    assertThat(failure.kind()).isEqualTo(kind);
    assertThat(failure.getMessage()).as("options are data").doesNotContain("--");
    return EngineFixture.spelled(failure);
  }
}
