package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.engine.result.Alternatives;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlternativesTest {
  private final EngineFixture fixture = new EngineFixture();

  private Alternatives alternatives(Table table, SelectionRequest request, int count)
      throws InterruptedException {
    return fixture.engine.alternatives(table, request, count).result();
  }

  private static Stream<RandomCase> solvable(int count) {
    return LongStream.range(0, count)
        .mapToObj(seed -> seed % 4 == 0 ? RandomCase.noisy(seed / 4) : RandomCase.of(seed))
        .map(problem -> problem.seed() % 5 == 1 ? problem.batched() : problem)
        .filter(problem -> problem.bruteForce().optimum().isPresent());
  }

  /** Asserts that whatever a list claims is true, and gives all sets of its α and size. */
  private static List<Alternatives.Entry> check(RandomCase problem, Alternatives found) {
    Selection selection = found.selection();
    problem.bruteForce().check(selection);
    List<Alternatives.Entry> all = problem.bruteForce().sets(selection.alpha(), selection.k());
    assertThat(found.sets())
        .doesNotHaveDuplicates()
        .isSubsetOf(all)
        .isSortedAccordingTo(Comparator.comparingInt(set -> -set.beta()));
    assertThat(all)
        .allMatch(set -> set.features().containsAll(found.essential()))
        .allMatch(
            set -> found.sets().contains(set) || set.beta() <= found.unlistedBeta().orElse(-1));
    if (found.complete()) {
      assertThat(selection.k()).isEqualTo(problem.bruteForce().optimum().orElseThrow().k());
      assertThat(found.sets()).hasSameSizeAs(all);
      assertThat(found.essential()).isEqualTo(found.common());
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1000})
  void listsTheBestSetsThatEnumerationFinds(int count) throws InterruptedException {
    int several = 0;
    for (RandomCase problem : solvable(120).toList()) {
      Alternatives found = alternatives(problem.table(), problem.request(), count);
      List<Alternatives.Entry> all = check(problem, found);
      assertThat(found.complete()).as("seed %s", problem.seed()).isEqualTo(all.size() <= count);
      assertThat(found.ending()).isEqualTo(Selection.Ending.PROOF);
      assertThat(found.sets().stream().map(Alternatives.Entry::beta))
          .containsExactlyElementsOf(
              all.stream()
                  .map(Alternatives.Entry::beta)
                  .sorted(Comparator.reverseOrder())
                  .limit(count)
                  .toList());
      several += all.size() > 3 ? 1 : 0;
    }
    assertThat(several).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "paper", "full-mip", "swap"})
  void claimsNothingFalseWhereverTheWorkRunsOut(String method) throws InterruptedException {
    Set<Boolean> complete = new HashSet<>();
    for (RandomCase problem : solvable(32).toList()) {
      for (long work = 3 + problem.seed() % 7; work < 3000; work *= 4) {
        try {
          Alternatives found =
              alternatives(
                  problem.table(),
                  problem.request().toBuilder().method(method).workLimit(work).build(),
                  5);
          check(problem, found);
          complete.add(found.complete());
        } catch (DiscernException e) {
          assertThat(e.kind()).isEqualTo(DiscernException.Kind.LIMIT);
        }
      }
    }
    assertThat(complete).contains(false);
  }
}
