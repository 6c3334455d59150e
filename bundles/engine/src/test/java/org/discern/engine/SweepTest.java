package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.engine.result.AlphaRange;
import org.discern.engine.result.Alternatives;
import org.discern.engine.result.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final AlphaRange ALL = new AlphaRange(1, OptionalInt.empty(), OptionalInt.empty());
  private static final AlphaRange FIRST_FIVE =
      new AlphaRange(1, OptionalInt.of(5), OptionalInt.empty());

  private final EngineFixture fixture = new EngineFixture();

  @ParameterizedTest
  @ValueSource(strings = {"auto", "full-mip"})
  void provesEveryPointAndEveryGap(String method) throws InterruptedException {
    List<Sweep> sweeps = checked(150, request -> request.method(method));

    assertThat(sweeps).allMatch(sweep -> sweep.ending() == Selection.Ending.PROOF);
    assertThat(sweeps.stream().flatMap(sweep -> sweep.points().stream()))
        .hasSizeGreaterThan(150)
        .allMatch(Sweep.Point::optimal);
    assertThat(sweeps.stream().flatMap(sweep -> sweep.gaps().stream()))
        .isNotEmpty()
        .allMatch(Sweep.Gap::proved);
  }

  @ParameterizedTest
  @ValueSource(longs = {10, 100, 1000})
  void claimsNothingFalseWhereverTheWorkRunsOut(long work) throws InterruptedException {
    assertThat(checked(90, request -> request.workLimit(work)))
        .anyMatch(sweep -> sweep.ending() == Selection.Ending.WORK_LIMIT);
  }

  @Test
  void aLongRangeGetsTwentyPointsOnAnyThreadsAndKRises() throws InterruptedException {
    Table table = Tables.noise(1, 30, 300);
    var request = SelectionRequest.builder().workLimit(100_000);

    Sweep sweep = fixture.engine.sweep(table, request.threads(1).build(), ALL).result();

    assertThat(sweep.points())
        .extracting(Sweep.Point::alpha)
        .hasSize(20)
        .startsWith(1, 2)
        .endsWith(sweep.alphaMax())
        .doesNotHaveDuplicates();
    assertThat(sweep.points()).extracting(Sweep.Point::k).isSorted().doesNotHaveDuplicates();
    assertThat(fixture.engine.sweep(table, request.threads(4).build(), ALL).result().points())
        .isEqualTo(sweep.points());
  }

  /** Sweeps small tables with all kinds of demands, and holds each claim against an enumeration. */
  private List<Sweep> checked(int problems, UnaryOperator<SelectionRequest.Builder> change)
      throws InterruptedException {
    List<Sweep> sweeps = new ArrayList<>();
    for (int seed = 0; seed < problems; seed++) {
      RandomCase problem =
          (seed % 3 == 0
                  ? RandomCase.noisy(seed / 3).with(request -> request.capDemand(false))
                  : RandomCase.of(seed))
              .with(change);
      DiscreteTable candidates = fixture.engine.discretize(problem.table(), problem.request());
      IntFunction<BruteForce> bruteForces =
          alpha -> new BruteForce(candidates, problem.request().toBuilder().alpha(alpha).build());
      try {
        Sweep sweep = fixture.engine.sweep(problem.table(), problem.request(), FIRST_FIVE).result();
        sweep.points().forEach(point -> check(point, bruteForces.apply(point.alpha())));
        assertThat(sweep.gaps())
            .noneMatch(gap -> gap.proved() && bruteForces.apply(gap.alpha()).optimum().isPresent());
        assertThat(sweep.points()).extracting(Sweep.Point::k).isSorted();
        sweeps.add(sweep);
      } catch (DiscernException e) {
        if (e.kind() != DiscernException.Kind.LIMIT || problem.request().workLimit().isEmpty()) {
          assertThat(e.kind()).as(e.getMessage()).isEqualTo(DiscernException.Kind.NO_SET);
          assertThat(bruteForces.apply(1).optimum()).isEmpty();
        }
      }
    }
    return sweeps;
  }

  private static void check(Sweep.Point point, BruteForce bruteForce) {
    assertThat(bruteForce.sets(point.alpha(), point.k()))
        .contains(new Alternatives.Entry(point.features(), point.beta()))
        .allMatch(set -> set.beta() <= point.betaUpperBound());
    assertThat(point.kLowerBound()).isLessThanOrEqualTo(bruteForce.optimum().orElseThrow().k());
  }
}
