package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private final EngineFixture fixture = new EngineFixture();
  private final SelectionRequest.Builder request = SelectionRequest.builder().batch("run");

  private static Table table(String batches, String... rows) {
    return Tables.batched(Tables.of(rows), List.of(batches.split(",", -1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "full-mip", "tree", "paper", "swap"})
  void eachMethodAgreesWithEnumeration(String method) {
    boolean exact = !method.equals("paper") && !method.equals("swap");
    int changed = 0;
    for (int seed = 0; seed < 120; seed++) {
      RandomCase whole = seed % 8 == 0 ? RandomCase.noisy(seed / 8) : RandomCase.of(seed);
      RandomCase problem =
          whole
              .batched()
              .with(each -> exact ? each.method(method) : each.method(method).workLimit(2000));
      Optional<Selection> result = exact ? problem.prove(fixture) : problem.run(fixture);
      changed +=
          result.isPresent() && !problem.bruteForce().optimum().equals(whole.bruteForce().optimum())
              ? 1
              : 0;
    }
    assertThat(changed).isGreaterThan(30);
  }

  @Test
  void aFeatureThatFlipsBetweenBatchesServesThemBoth() {
    Table table = table("x,x,y,y", "a 00", "b 10", "a 11", "b 01");

    assertThat(ReferenceProblem.chosen(fixture.select(table, request.build())))
        .containsExactly("F1");
    assertThat(fixture.select(table, SelectionRequest.builder().build()).k()).isEqualTo(2);
  }

  @Test
  void givesOneSetInAnyOrderAndOnAnyThreads() {
    Table table =
        Tables.batched(
            Tables.noise(1, 36, 60), IntStream.range(0, 36).mapToObj(i -> "b" + i % 3).toList());
    Selection first = fixture.select(table, request.workLimit(20_000).threads(1).build());
    Selection again = fixture.select(Tables.shuffled(table, 1), request.threads(3).build());

    assertThat(ReferenceProblem.chosen(again)).isEqualTo(ReferenceProblem.chosen(first));
    assertThat(again.substitutes()).isEqualTo(first.substitutes());
  }

  @Test
  void warnsOfWhatTheBatchesLeaveUnasked() {
    Table table = table("x,x,y,y,z", "a 0", "b 1", "b 1", "c 0", "a 1");

    assertThat(fixture.select(table, request.build()).warnings())
        .containsExactly(
            "The batch z holds only one class, so those samples count for beta but not for alpha.",
            "Some classes share no batch, so the set need not tell them apart: a from c.");
  }

  @Test
  void refusesBatchesThatCannotBeUsed() {
    assertRefused(
        table("x,,x,", "a 0", "a 0", "b 1", "b 1"),
        "run gives no batch for S2, S4",
        "--drop-samples");
    assertRefused(
        table("x,x,y,y", "a 0", "a 0", "b 1", "b 1"), "no batch in run holds two classes");
    assertRefused(Tables.of("a 0", "b 1"), "no annotation run");
    request.beta(1);
    assertRefused(table("x,y,x,y", "a 0", "a 0", "b 1", "b 1"), "has two samples in one batch");
  }

  @Test
  void blamesOnlyPairsOfOneBatch() {
    Table table = table("x,x,y,y", "a 0", "b 1", "a 1", "b 1");

    assertThatThrownBy(() -> fixture.select(table, request.build()))
        .hasMessageContainingAll(
            "no feature separates S3 (a, batch y) from S4 (b, batch y)",
            "the only such pair",
            "Without S3, the same cuts allow alpha 1");
  }

  private void assertRefused(Table table, String... words) {
    DiscernException failure = fixture.failure(table, request.build());
    assertThat(failure.kind()).isEqualTo(DiscernException.Kind.INPUT);
    assertThat(EngineFixture.spelled(failure)).contains(words);
  }
}
