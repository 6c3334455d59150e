package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.discern.api.backend.MipSolution;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MethodTest {
  private final EngineFixture fixture = new EngineFixture();

  private static Stream<RandomCase> problems(int count, String method) {
    return LongStream.range(0, count)
        .mapToObj(seed -> seed % 4 == 0 ? RandomCase.noisy(seed / 4) : RandomCase.of(seed))
        .map(problem -> problem.with(request -> request.method(method)));
  }

  @Test
  void theWholeProgramProvesTheOptimumOrThatThereIsNoSet() {
    Stream<RandomCase> seekingAlpha =
        LongStream.range(0, 33)
            .mapToObj(i -> RandomCase.noisy(3 + 6 * i).with(request -> request.method("full-mip")));
    List<Selection> results =
        Stream.concat(problems(200, "full-mip"), seekingAlpha)
            .flatMap(problem -> problem.prove(fixture).stream())
            .toList();
    assertThat(results)
        .hasSizeGreaterThan(100)
        .allMatch(result -> result.warnings().isEmpty())
        .anyMatch(result -> result.alphaUpperBound().searchedBy() != null)
        .anyMatch(result -> result.kLowerBound().searchedBy() != null)
        .anyMatch(result -> result.betaUpperBound().searchedBy() != null);
    assertThat(results.stream().flatMap(result -> result.services().stream()))
        .noneMatch(service -> service.kind().equals("heuristic"));
  }

  @Test
  void thePaperClaimsNothingFalseAndMostlyFindsTheOptimum() {
    int solvable = 0;
    int found = 0;
    for (RandomCase problem : problems(300, "paper").toList()) {
      Optional<Selection> result = problem.run(fixture);
      if (result.isPresent()) {
        Selection selection = result.get();
        BruteForce.Score optimum = problem.bruteForce().optimum().orElseThrow();
        assertThat(selection.warnings()).isEmpty();
        assertThat(selection.alpha()).isEqualTo(optimum.alpha());
        assertThat(selection.beta()).isEqualTo(selection.betaUpperBound().value());
        assertThat(selection.figures().get("lowerBound")).isLessThanOrEqualTo(optimum.k());
        assertThat(selection.figures().get("poolSets")).isBetween(1.0, 20.0);
        solvable++;
        found += BruteForce.Score.of(selection).equals(optimum) ? 1 : 0;
      }
    }
    assertThat(found).isGreaterThan(100).isGreaterThan(solvable * 9 / 10);
  }

  @Test
  void thePapersFiguresAreThoseOfItsTables() {
    // F1, F2 and F3 each separate two of the first three pairs, and only F4 separates the fourth.
    Table table = Tables.of("a 0000", "b 1100", "b 0110", "b 1010", "b 0001");
    SelectionRequest.Builder request = SelectionRequest.builder().method("paper");
    assertThat(fixture.select(table, request.build()).figures())
        .containsEntry("lowerBound", 3.0)
        .containsEntry("fractionalVariables", 3.0)
        .containsEntry("poolSize", 20.0)
        .containsEntry("poolSets", 3.0)
        .containsEntry("commonFeatures", 1.0)
        .containsEntry("beta0", 0.0)
        .containsKeys("sizeSeconds", "betaSeconds");
    assertThat(fixture.select(table, request.poolSize(2).build()).figures())
        .containsEntry("poolSets", 2.0)
        .containsEntry("commonFeatures", 2.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "full-mip"})
  void claimsNothingFalseWhereverTheWorkRunsOut(String method) {
    List<Selection.Ending> endings = new ArrayList<>();
    for (RandomCase problem : problems(50, method).toList()) {
      for (long work = 1 + problem.seed() % 7; work < 3000; work *= 3) {
        long limit = work;
        problem
            .with(request -> request.workLimit(limit))
            .run(fixture)
            .ifPresent(result -> endings.add(result.ending()));
      }
    }
    assertThat(endings).contains(Selection.Ending.PROOF, Selection.Ending.WORK_LIMIT);
  }

  @Test
  void aBackendThatSpendsAllOnSizeStillGetsAskedForBeta() {
    List<Long> offered = new ArrayList<>();
    fixture.withMip(
        (request, budget) -> {
          offered.add(budget.workLeft());
          if (offered.size() > 1) {
            return EngineFixture.DENSE.solve(request, budget);
          }
          MipSolution first =
              EngineFixture.DENSE.solve(request.withGoodEnough(Long.MAX_VALUE), budget);
          budget.spend(budget.workLeft());
          return MipSolution.feasible(first.values(), MipSolution.NO_BOUND);
        });
    Selection selection =
        fixture.select(
            Tables.noise(1, 20, 40),
            SelectionRequest.builder().method("full-mip").alpha(2).workLimit(100_000).build());
    assertThat(offered).hasSize(2).allMatch(work -> work > 30_000_000);
    assertThat(selection.ending()).isEqualTo(Selection.Ending.WORK_LIMIT);
  }

  @Test
  void aHardSizeLeavesThePaperWorkForBeta() {
    Selection selection =
        fixture.select(
            Tables.noise(1, 60, 200),
            SelectionRequest.builder()
                .method("paper")
                .alpha(3)
                .threads(1)
                .workLimit(100_000)
                .build());
    assertThat(selection.k()).isGreaterThan(selection.kLowerBound().value());
    assertThat(selection.betaUpperBound().value()).isLessThan(selection.k());
    assertThat(selection.figures()).containsKey("beta0");
    assertThat(selection.ending()).isEqualTo(Selection.Ending.WORK_LIMIT);
  }

  @Test
  void aFalseDenialOfTheWholeProgramIsDropped() {
    fixture.withMip((request, budget) -> MipSolution.infeasible());
    Selection selection =
        RandomCase.noisy(2).with(request -> request.method("full-mip")).run(fixture).orElseThrow();
    assertThat(selection.warnings()).singleElement().asString().contains("planted was set aside");
    assertThat(selection.optimal()).isTrue();
  }

  @Test
  void aWholeProgramThatCannotFitIsRefusedBeforeAnySolving() {
    fixture.withMip(
        (request, budget) -> {
          throw new AssertionError("asked to solve");
        });
    SelectionRequest request = SelectionRequest.builder().method("full-mip").build();
    assertThat(EngineFixture.spelled(fixture.failure(Tables.noise(1, 4000, 1000), request)))
        .contains("7,998,000 rows", "--method paper", "-Xmx");
  }
}
