package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.MipSolution;
import org.discern.api.search.Search;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plants plug-ins that lie, and checks the result against the enumeration. */
class FaultyPluginTest {
  private static final List<RandomCase> PROBLEMS =
      LongStream.range(0, 18).mapToObj(RandomCase::noisy).toList();

  @Test
  void badSetsAreRecountedAndNotKept() {
    AtomicInteger refused = new AtomicInteger();
    EngineFixture fixture =
        new EngineFixture()
            .withHeuristic(
                search -> {
                  SplittableRandom random = new SplittableRandom(search.seed());
                  for (int size = 0; size < 6; size++) {
                    BitSet set = new BitSet();
                    random.ints(size, 0, search.features()).forEach(set::set);
                    refused.addAndGet(search.propose(set).isEmpty() ? 0 : 1);
                  }
                });

    assertThat(warnings(fixture)).isEmpty();
    assertThat(refused).hasPositiveValue();
    LongStream.range(0, 200).forEach(seed -> RandomCase.of(seed).prove(fixture));
  }

  @Test
  void aHeuristicCannotChangeWhatItWasGivenOrHasProposed() {
    AtomicInteger turns = new AtomicInteger();
    EngineFixture fixture =
        new EngineFixture()
            .withHeuristic(
                search -> {
                  turns.incrementAndGet();
                  search.required().set(0, search.features());
                  search.free().clear();
                  search.best().ifPresent(BitSet::clear);
                  search.rows().forEach(row -> row.plus().clear());
                  BitSet set = new BitSet();
                  set.set(0, search.question().maxSize());
                  search.propose(set).clear();
                  set.clear();
                });

    assertThat(warnings(fixture)).isEmpty();
    assertThat(turns).hasPositiveValue();
  }

  @Test
  void noAnswerWithinARestrictionIsNoProof() {
    List<Search.Outcome> outcomes = new CopyOnWriteArrayList<>();
    EngineFixture fixture =
        new EngineFixture()
            .withHeuristic(
                search -> outcomes.add(search.solve(new BitSet(), new BitSet(), 1_000_000)));

    assertThat(warnings(fixture)).isEmpty();
    assertThat(outcomes).contains(Search.Outcome.NONE);
  }

  static List<Named<Consumer<Search>>> brokenHeuristics() {
    return List.of(
        named("proposes a feature that is not there", search -> search.propose(beyond(search))),
        named(
            "fixes a feature that is not there",
            search -> search.solve(beyond(search), search.free(), 1_000_000)),
        named(
            "throws",
            search -> {
              throw new IllegalStateException("broken");
            }),
        named(
            "lacks a class",
            search -> {
              throw new NoClassDefFoundError("Gone");
            }));
  }

  @ParameterizedTest
  @MethodSource("brokenHeuristics")
  void aBrokenHeuristicAloneIsSetAside(Consumer<Search> turn) {
    assertThat(warnings(new EngineFixture().withHeuristic(turn)))
        .isNotEmpty()
        .allMatch(warning -> warning.startsWith("The heuristic plug-in planted was set aside"));
  }

  @Test
  void aJobWhoseOnlyHeuristicIsSetAsideGivesUp() {
    EngineFixture fixture =
        new EngineFixture().withHeuristic(search -> search.propose(beyond(search)));

    Selection result =
        fixture.select(
            Tables.noise(1, 30, 40),
            SelectionRequest.builder().alpha(1).method(EngineFixture.PLANTED).build());

    assertThat(result.ending()).isEqualTo(Selection.Ending.GAVE_UP);
    assertThat(result.optimal()).isFalse();
    assertThat(result.warnings()).hasSize(1);
  }

  static List<Named<UnaryOperator<LpSolution>>> wrongLps() {
    return List.of(
        named("inflated duals", lp -> changed(lp, x -> x, y -> 3 * y + 1)),
        named("an inflated point and duals", lp -> changed(lp, x -> 1, y -> 3 * y)),
        named("negative duals", lp -> changed(lp, x -> x, y -> -y)),
        named("an infeasible point", lp -> changed(lp, x -> x / 2, y -> y / 2)),
        named("NaN values", lp -> changed(lp, x -> Double.NaN, y -> y)),
        named("NaN duals", lp -> changed(lp, x -> x, y -> Double.NaN)),
        named("infinite duals", lp -> changed(lp, x -> x, y -> Double.POSITIVE_INFINITY)),
        named("no duals", lp -> LpSolution.optimal(lp.values(), new double[0], lp.basis())),
        named("infeasible", lp -> LpSolution.infeasible()),
        named("stops early", lp -> LpSolution.stopped()),
        named(
            "throws",
            lp -> {
              throw new IllegalStateException("broken");
            }));
  }

  @ParameterizedTest
  @MethodSource("wrongLps")
  void aWrongLpIsSetAside(UnaryOperator<LpSolution> change) {
    assertThat(warnings(new EngineFixture().withLp(change)))
        .isNotEmpty()
        .allMatch(warning -> warning.startsWith("The lp plug-in planted was set aside"));
  }

  @Test
  void dualsTooSlightlyWrongToNoticeGiveNoFalseBound() {
    assertThat(warnings(new EngineFixture().withLp(lp -> changed(lp, x -> x, y -> y * 1.0001))))
        .isEmpty();
  }

  @Test
  void withNoLpLeftTheSearchStillProvesTheOptimum() {
    EngineFixture fixture = new EngineFixture().withLp(lp -> LpSolution.infeasible());
    for (RandomCase problem : PROBLEMS) {
      assertThat(problem.with(request -> request.lp(EngineFixture.PLANTED)).prove(fixture).stream())
          .allMatch(
              result -> result.warnings().size() == 1 && result.kLowerBound().certified() == 0);
    }
  }

  static List<Named<Function<LinearProgram, MipSolution>>> wrongMips() {
    return List.of(
        named("takes nothing", program -> MipSolution.optimal(new int[program.columns()], 0)),
        named(
            "takes everything",
            program ->
                MipSolution.optimal(
                    IntStream.range(0, program.columns()).map(j -> 1).toArray(), 0)),
        named(
            "gives too many values",
            program -> MipSolution.feasible(new int[program.columns() + 1], 0)),
        named(
            "throws",
            program -> {
              throw new IllegalStateException("broken");
            }));
  }

  @ParameterizedTest
  @MethodSource("wrongMips")
  void aMipThatGivesFalseSolutionsIsSetAside(Function<LinearProgram, MipSolution> answer) {
    assertThat(
            warnings(
                new EngineFixture().withMip((request, budget) -> answer.apply(request.program()))))
        .isNotEmpty()
        .allMatch(warning -> warning.startsWith("The mip plug-in planted was set aside"));
  }

  @Test
  void aMipMayIgnoreTheLazyRows() {
    AtomicInteger incomplete = new AtomicInteger();
    EngineFixture fixture =
        new EngineFixture()
            .withMip(
                (request, budget) ->
                    EngineFixture.DENSE.solve(request.withLazyRows(LazyRows.NONE), budget))
            .withHeuristic(
                search -> {
                  int rows = search.rows().size();
                  search.solve(search.required(), search.free(), search.budget().workLeft());
                  incomplete.addAndGet(search.rows().size() > rows ? 1 : 0);
                });
    Table table = Tables.noise(3, 80, 24);
    SelectionRequest request = SelectionRequest.builder().alpha(1).build();

    Selection result = fixture.select(table, request);

    assertThat(incomplete).hasPositiveValue();
    assertThat(result.optimal()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertThat(BruteForce.Score.of(result))
        .isEqualTo(BruteForce.Score.of(new EngineFixture().select(table, request)));
  }

  /** Only a set can show "infeasible" to be false. Here it is the job's first. */
  @Test
  void aMipThatDeniedASetLosesItsProofs() {
    AtomicInteger denied = new AtomicInteger();
    EngineFixture fixture =
        new EngineFixture()
            .withLp(lp -> LpSolution.stopped())
            .withMip((request, budget) -> MipSolution.infeasible())
            .withHeuristic(
                search -> {
                  if (search.question().maxSize() < 3) {
                    search.solve(search.required(), search.free(), 1_000_000);
                    denied.accumulateAndGet(search.question().maxSize(), Math::max);
                  } else if (denied.get() > 1) {
                    search.propose(BitSet.valueOf(new long[] {0b100001}));
                  }
                });
    Table table = Tables.of("a 000000", "b 111110", "b 111110", "b 000001");
    SelectionRequest request =
        SelectionRequest.builder()
            .threads(1)
            .alpha(1)
            .maxFeatures(3)
            .method(EngineFixture.PLANTED)
            .lp(EngineFixture.PLANTED)
            .build();

    Selection result = fixture.select(table, request);

    new BruteForce(fixture.engine.discretize(table, request), request).check(result);
    assertThat(result.kLowerBound().searchedBy()).isEqualTo("dense");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("its proofs were dropped"));
  }

  /** Proves every problem, and gives the warnings. */
  private static List<String> warnings(EngineFixture fixture) {
    return PROBLEMS.stream()
        .flatMap(problem -> problem.prove(fixture).stream())
        .flatMap(result -> result.warnings().stream())
        .toList();
  }

  private static BitSet beyond(Search search) {
    BitSet set = new BitSet();
    set.set(search.features());
    return set;
  }

  private static LpSolution changed(
      LpSolution lp, DoubleUnaryOperator value, DoubleUnaryOperator dual) {
    return LpSolution.optimal(
        Arrays.stream(lp.values()).map(value).toArray(),
        Arrays.stream(lp.duals()).map(dual).toArray(),
        lp.basis());
  }
}
