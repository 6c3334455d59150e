package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.discern.api.selection.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BruteForceTest {
  private static final int TABLES = 2000;

  private final EngineFixture fixture = new EngineFixture();

  @Test
  void provesTheOptimumOrThatThereIsNoSet() {
    List<Selection> results =
        LongStream.range(0, TABLES)
            .mapToObj(RandomCase::of)
            .flatMap(problem -> problem.prove(fixture).stream())
            .toList();

    assertThat(results)
        .hasSizeBetween(TABLES / 3, TABLES * 9 / 10)
        .allMatch(result -> result.warnings().isEmpty())
        .allMatch(Selection::swapOptimal)
        .anyMatch(
            result -> result.substitutes().values().stream().anyMatch(each -> each.count() > 2));
  }

  @Test
  void provesByItsSearchWhatTheLpLeavesOpen() {
    List<Selection> results =
        LongStream.range(0, 200)
            .mapToObj(RandomCase::noisy)
            .flatMap(problem -> problem.prove(fixture).stream())
            .toList();

    assertThat(results)
        .anyMatch(result -> result.alphaUpperBound().searchedBy() != null)
        .anyMatch(result -> result.kLowerBound().searchedBy() != null)
        .anyMatch(result -> result.betaUpperBound().searchedBy() != null);
  }

  @Test
  void claimsNothingFalseWhereverTheWorkRunsOut() {
    List<Selection.Ending> endings = new ArrayList<>();
    for (int seed = 0; seed < 180; seed++) {
      RandomCase problem = seed % 3 == 0 ? RandomCase.noisy(seed / 3) : RandomCase.of(seed);
      for (long work = 1L + seed % 7; work < 2000; work *= 3) {
        long limit = work;
        problem
            .with(request -> request.workLimit(limit))
            .run(fixture)
            .ifPresent(result -> endings.add(result.ending()));
      }
    }

    assertThat(endings).containsOnly(Selection.Ending.PROOF, Selection.Ending.WORK_LIMIT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "core", "beam"})
  void anExactHeuristicAloneProvesTheOptimum(String method) {
    for (int seed = 0; seed < 120; seed++) {
      RandomCase problem = seed % 4 == 0 ? RandomCase.noisy(seed / 4) : RandomCase.of(seed);
      Optional<Selection> result = problem.with(request -> request.method(method)).prove(fixture);

      assertThat(result.stream().flatMap(selection -> selection.services().stream()))
          .noneMatch(service -> service.kind().equals("heuristic") && !service.id().equals(method));
    }
  }

  @Test
  void swapsAloneMostlyFindTheOptimumButProveNothing() {
    int found = 0;
    for (int seed = 0; seed < 60; seed++) {
      RandomCase problem =
          RandomCase.noisy(seed).with(request -> request.method("swap").workLimit(5000));
      Optional<Selection> result = problem.run(fixture);

      assertThat(result.map(selection -> selection.kLowerBound().searchedBy())).isEmpty();
      found += result.map(BruteForce.Score::of).equals(problem.bruteForce().optimum()) ? 1 : 0;
    }

    assertThat(found).isGreaterThan(50);
  }
}
