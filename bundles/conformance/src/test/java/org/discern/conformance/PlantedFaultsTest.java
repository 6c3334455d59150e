package org.discern.conformance;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.discretize.Discretizer;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.junit.jupiter.api.Test;

/** Each check must fail a plug-in that has the fault it looks for. */
class PlantedFaultsTest {
  private static final Duration SHORT = Duration.ofMillis(500);

  @Test
  void failsAnLpBackendWithoutDuals() {
    LpBackendContract contract =
        lp(
            (program, budget) ->
                LpSolution.optimal(upper(program), new double[program.rows().size()], Basis.NONE));

    fails(contract::solvesDenseCovers, "to be close to");
  }

  @Test
  void failsAnLpBackendWhosePointBreaksARow() {
    LpBackendContract contract =
        lp(
            (program, budget) ->
                LpSolution.optimal(
                    new double[program.columns()], new double[program.rows().size()], Basis.NONE));

    fails(contract::solvesDenseCovers, "to match given predicate");
    fails(contract::solvesProgramsAtOnce, "among concurrent calls");
  }

  @Test
  void failsAnLpBackendThatCallsALimitInfeasibleOrGivesUp() {
    fails(lp((program, budget) -> LpSolution.infeasible())::stopsWhenCancelled, "STOPPED");
    fails(
        lp((program, budget) -> LpSolution.stopped())::claimsNothingFalseWhenTheBudgetEnds, "true");
  }

  @Test
  void failsBackendsThatOutliveTheirBudget() {
    fails(
        lp(
                (program, budget) -> {
                  throw hang();
                })
            ::endsWhenCancelledOrOutOfTime,
        "outlived");
    fails(
        mip(
                (request, budget) -> {
                  throw hang();
                })
            ::endsWhenCancelledOrOutOfTime,
        "outlived");
    fails(
        mip(
                (request, budget) -> {
                  throw hang();
                })
            ::stopsOnAHardProgramWhenTheWorkRunsOut,
        "outlived");
  }

  @Test
  void passesEnumerationAndFailsItOnceItIgnoresTheCutoff() {
    MipBackendContract contract = mip((request, budget) -> enumerate(request.program()));

    contract.findsTheOptimumOrThatThereIsNone();
    contract.solvesProgramsAtOnce();
    fails(contract::aCutoffBindsLikeARow, "less than or equal");
  }

  @Test
  void failsAMipBackendThatCallsALimitAProof() {
    MipBackendContract contract =
        mip(
            (request, budget) ->
                budget.exhausted() ? MipSolution.infeasible() : enumerate(request.program()));

    fails(contract::claimsNothingFalseWhenTheBudgetEnds, "less than or equal");
  }

  @Test
  void failsAMipBackendThatSharesStateBetweenCalls() {
    AtomicReference<LinearProgram> current = new AtomicReference<>();
    CountDownLatch overlap = new CountDownLatch(4);
    MipBackendContract contract =
        mip(
            (request, budget) -> {
              current.set(request.program());
              overlap.countDown();
              while (overlap.getCount() > 0) {
                LockSupport.parkNanos(1000);
              }
              return enumerate(current.get());
            });

    fails(contract::solvesProgramsAtOnce, "among concurrent calls");
  }

  @Test
  void failsBadHeuristics() {
    AtomicInteger runs = new AtomicInteger();

    fails(heuristic(search -> {})::answersAQuestionThatAllowsEveryFeature, "answered");
    fails(heuristic(search -> {})::findsSetsOfTheLeastSize, "share of optima");
    fails(
        heuristic(
                search -> {
                  throw hang();
                })
            ::endsWhenTheWorkRunsOut,
        "outlived");
    fails(
        heuristic(
                search -> {
                  throw hang();
                })
            ::endsWhenCancelledOrOutOfTime,
        "outlived");
    fails(
        heuristic(search -> search.propose(only(search.features())))::endsWhenTheWorkRunsOut,
        "goes beyond");
    fails(
        heuristic(search -> CompletableFuture.runAsync(() -> search.propose(only(0))).join())
            ::endsWhenTheWorkRunsOut,
        "another thread");
    fails(
        heuristic(search -> search.propose(only(runs.incrementAndGet() % search.features())))
            ::aTurnDependsOnItsSearchAlone,
        "alone and among");
  }

  @Test
  void failsBadDiscretizers() {
    AtomicInteger calls = new AtomicInteger();

    fails(
        discretizer(values -> values)::givesFiniteAscendingCutsAndLeavesItsInputAlone,
        "strictly ascending");
    fails(
        discretizer(
                values -> {
                  values[1] = 7;
                  return new double[0];
                })
            ::givesFiniteAscendingCutsAndLeavesItsInputAlone,
        "after the call");
    fails(
        discretizer(values -> new double[] {(values[0] + values[values.length - 1]) / 2})
            ::splitsAFeatureThatTellsTwoClassesApart,
        "not finite");
    fails(
        discretizer(values -> new double[] {calls.incrementAndGet()})
            ::givesTheSameCutsWhateverElseItIsAsked,
        "seed");
    fails(discretizer(values -> values)::hasAnIdThatUsersCanTypeAndOneLineAboutItself, "Planted");
  }

  private static void fails(ThrowingCallable check, String reason) {
    assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageContaining(reason);
  }

  private static IllegalStateException hang() {
    while (!Thread.interrupted()) {
      LockSupport.park();
    }
    return new IllegalStateException("interrupted");
  }

  private static BitSet only(int feature) {
    return BitSet.valueOf(new long[] {1L << feature});
  }

  private static double[] upper(LinearProgram program) {
    return IntStream.range(0, program.columns()).mapToDouble(program::upper).toArray();
  }

  private static MipSolution enumerate(LinearProgram program) {
    return Programs.cheapest(program)
        .map(values -> MipSolution.optimal(values, program.objective(values)))
        .orElse(MipSolution.infeasible());
  }

  private abstract static class Planted implements Plugin {
    @Override
    public String id() {
      return "Planted Fault";
    }

    @Override
    public String description() {
      return "Has a fault";
    }
  }

  private static LpBackendContract lp(BiFunction<LinearProgram, Budget, LpSolution> solver) {
    class Backend extends Planted implements LpBackend {
      @Override
      public LpSolution solve(LinearProgram program, Basis start, Budget budget) {
        return solver.apply(program, budget);
      }
    }
    return new LpBackendContract() {
      @Override
      protected LpBackend backend() {
        return new Backend();
      }

      @Override
      protected Duration patience() {
        return SHORT;
      }
    };
  }

  private static MipBackendContract mip(BiFunction<MipRequest, Budget, MipSolution> solver) {
    class Backend extends Planted implements MipBackend {
      @Override
      public MipSolution solve(MipRequest request, Budget budget) {
        return solver.apply(request, budget);
      }
    }
    return new MipBackendContract() {
      @Override
      protected MipBackend backend() {
        return new Backend();
      }

      @Override
      protected Duration patience() {
        return SHORT;
      }

      @Override
      protected double shareOfCases() {
        return 0.1;
      }
    };
  }

  private static HeuristicContract heuristic(Consumer<Search> run) {
    class Searcher extends Planted implements Heuristic {
      @Override
      public void search(Search search) {
        run.accept(search);
      }
    }
    return new HeuristicContract() {
      @Override
      protected Heuristic heuristic() {
        return new Searcher();
      }

      @Override
      protected Duration patience() {
        return SHORT.multipliedBy(4);
      }
    };
  }

  private static DiscretizerContract discretizer(UnaryOperator<double[]> cuts) {
    class Cutter extends Planted implements Discretizer {
      @Override
      public double[] cuts(double[] values, int[] classes, int classCount) {
        return cuts.apply(values);
      }
    }
    return new DiscretizerContract() {
      @Override
      protected Discretizer discretizer() {
        return new Cutter();
      }
    };
  }
}
