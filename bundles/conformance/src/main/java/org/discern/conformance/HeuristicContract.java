package org.discern.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.search.Heuristic;
import org.junit.jupiter.api.Test;

/** What a heuristic must do, on questions whose least size is known by enumeration. */
public abstract class HeuristicContract extends PluginContract {
  private static final long WORK = 500_000;
  private static final int NO_ANSWER = -1;

  protected abstract Heuristic heuristic();

  /** The share of small questions at the least size that the heuristic must answer. */
  protected double shareOfOptima() {
    return 0.5;
  }

  @Override
  final Plugin plugin() {
    return heuristic();
  }

  @Test
  void asksForAShareThatTheEngineCanGive() {
    assertThat(heuristic().share()).isBetween(0, 16);
  }

  @Test
  void answersAQuestionThatAllowsEveryFeature() {
    forSeeds(100, seed -> assertThat(run(seed, 10, work()).answered()).as("answered").isTrue());
  }

  @Test
  void findsSetsOfTheLeastSize() {
    List<Boolean> answered = new ArrayList<>();
    forSeeds(100, seed -> answered.add(run(seed, 0, work()).answered()));

    assertThat((double) Collections.frequency(answered, true) / answered.size())
        .as("the share of optima found")
        .isGreaterThanOrEqualTo(shareOfOptima());
  }

  /** Only counted work can end a run on a question that has no answer. */
  @Test
  void endsWhenTheWorkRunsOut() {
    forSeeds(
        30,
        seed -> {
          for (Budget budget : Programs.shortBudgets()) {
            run(seed, NO_ANSWER, budget);
          }
        });
  }

  @Test
  void endsWhenCancelledOrOutOfTime() {
    forSeeds(3, seed -> endingMidway().forEach(budget -> run(seed, NO_ANSWER, budget.get())));
  }

  @Test
  void aTurnDependsOnItsSearchAlone() {
    Heuristic shared = heuristic();
    Map<Integer, List<String>> first = new ConcurrentHashMap<>();
    forSeedsAtOnce(60, seed -> first.put(seed, run(shared, seed, -(seed % 2), work()).calls()));

    first.forEach(
        (seed, calls) ->
            assertThat(run(shared, seed, -(seed % 2), work()).calls())
                .as("the calls of seed %d, alone and among concurrent runs", seed)
                .isEqualTo(calls));
  }

  private SmallSearch run(int seed, int slack, Budget budget) {
    return run(heuristic(), seed, slack, budget);
  }

  private SmallSearch run(Heuristic heuristic, int seed, int slack, Budget budget) {
    SmallSearch ended =
        ending(
            () -> {
              SmallSearch search = new SmallSearch(seed, slack, budget);
              heuristic.search(search);
              return search;
            });
    assertThat(ended.misused())
        .withFailMessage("a call came from another thread, or named a feature that does not exist")
        .isFalse();
    return ended;
  }

  private static Budget work() {
    return Budget.unlimited().fork(WORK);
  }
}
