package org.discern.ojalgo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.internal.lp.CheckedSimplex;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerSolver;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.type.context.NumberContext;

/**
 * One request in ojAlgo's branch and bound. The library drops a node whose LP was aborted as if it
 * were infeasible, so its verdict is not used: every node's LP passes through {@link #relax}, and
 * the search is a proof only if each was settled.
 */
final class IntegerSearch {
  /** So small that the library's gap cannot hide a cost that is less by 1. */
  private static final NumberContext NO_GAP = NumberContext.of(15, 14);

  /** Looser than the library's, so that each point that it takes for a solution is seen here. */
  private static final double INTEGRAL = 1e-7;

  private final MipRequest request;
  private final LinearProgram program;
  private final CheckedSimplex simplex;
  private final Budget budget;
  private final Optimisation.Options options = Models.options();

  /** The greatest cost that is still of interest. */
  private long limit;

  private long rootBound = MipSolution.NO_BOUND;
  private int @Nullable [] best;
  private boolean unfinished;

  IntegerSearch(MipRequest request, CheckedSimplex simplex, Budget budget) {
    this.request = request;
    this.simplex = simplex;
    this.budget = budget;
    program = request.program();
    limit = request.cutoff().orElse(Long.MAX_VALUE);
    options.integer(depthFirstOnOneThread());
  }

  MipSolution run() {
    request.start().ifPresent(this::offer);
    if (program.columns() == 0) {
      offer(new int[0]);
    } else if (!unfinished) {
      search();
    }
    if (best == null) {
      return unfinished ? MipSolution.stopped(rootBound) : MipSolution.infeasible();
    }
    long cost = program.objective(best);
    return unfinished && rootBound < cost
        ? MipSolution.feasible(best, rootBound)
        : MipSolution.optimal(best, cost);
  }

  /** A node's optimum, or "infeasible" if nothing of interest lies below it. */
  Optimisation.Result relax(ExpressionsBasedModel node) {
    LpSolution solution = unfinished ? LpSolution.stopped() : solve(node);
    if (solution.status() == LpSolution.Status.STOPPED) {
      stop();
    } else if (solution.status() == LpSolution.Status.OPTIMAL) {
      double[] values = solution.values();
      double cost = CheckedSimplex.cost(program, values);
      long bound = (long) Math.ceil(cost - 2 * CheckedSimplex.margin(cost));
      if (rootBound == MipSolution.NO_BOUND) {
        rootBound = bound;
      }
      if (bound <= limit) {
        if (Arrays.stream(values)
            .allMatch(value -> Math.abs(value - Math.rint(value)) < INTEGRAL)) {
          offer(rounded(values));
        }
        return result(Optimisation.State.OPTIMAL, values);
      }
    }
    return result(Optimisation.State.INFEASIBLE, new double[program.columns()]);
  }

  private void search() {
    Optimisation.Result start =
        best == null
            ? result(Optimisation.State.APPROXIMATE, new double[program.columns()])
            : result(Optimisation.State.FEASIBLE, Arrays.stream(best).asDoubleStream().toArray());
    NodeIntegration.SEARCHES.put(options, this);
    try {
      IntegerSolver.make(Models.tree(program, options)).solve(start);
    } finally {
      NodeIntegration.SEARCHES.remove(options);
    }
  }

  /** A point of the tree's model, which has one spare variable. */
  private Optimisation.Result result(Optimisation.State state, double[] values) {
    return Optimisation.Result.of(
        CheckedSimplex.cost(program, values), state, Arrays.copyOf(values, values.length + 1));
  }

  private LpSolution solve(ExpressionsBasedModel node) {
    List<Variable> columns = node.getVariables().subList(0, program.columns());
    int[] lower = columns.stream().mapToInt(x -> x.getLowerLimit().intValueExact()).toArray();
    int[] upper = columns.stream().mapToInt(x -> x.getUpperLimit().intValueExact()).toArray();
    if (IntStream.range(0, lower.length).anyMatch(j -> lower[j] > upper[j])) {
      return LpSolution.infeasible();
    }
    int[] cost = IntStream.range(0, lower.length).map(program::cost).toArray();
    // The library has copied its model for this node.
    budget.spend(1000L * lower.length);
    return simplex.solve(new LinearProgram(cost, lower, upper, program.rows()), budget);
  }

  private void offer(int[] values) {
    if (program.feasible(values) && program.objective(values) <= limit) {
      best = values;
      limit = program.objective(values) - 1;
      if (limit < rootBound || limit < request.goodEnough().orElse(Long.MIN_VALUE)) {
        stop();
      }
    }
  }

  private void stop() {
    unfinished = true;
    options.iterations_abort = 0;
  }

  private static int[] rounded(double[] values) {
    return Arrays.stream(values).mapToInt(value -> (int) Math.rint(value)).toArray();
  }

  @SuppressWarnings("unchecked") // The library's generic varargs lack @SafeVarargs.
  private static IntegerStrategy depthFirstOnOneThread() {
    return IntegerStrategy.newConfigurable()
        .withParallelism(() -> 1)
        .withPriorityDefinitions(NodeKey.LIFO_SEQUENCE)
        .withGapTolerance(NO_GAP);
  }
}
