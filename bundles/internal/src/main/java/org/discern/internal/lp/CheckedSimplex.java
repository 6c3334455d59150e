package org.discern.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.Row;

/**
 * Passes on only those of a library's claims that duals prove, on the original rows. Any other
 * answer becomes {@link LpSolution#stopped}.
 */
public final class CheckedSimplex {
  private static final double TOLERANCE = 1e-6;

  private final Simplex library;

  public CheckedSimplex(Simplex library) {
    this.library = library;
  }

  /** Solves any program. The cost of an optimum is within {@link #margin} of its duals' bound. */
  public LpSolution solve(LinearProgram whole, Budget budget) {
    Reduction reduction = new Reduction(whole);
    if (budget.exhausted() || !reduction.read(budget)) {
      return LpSolution.stopped();
    }
    if (reduction.unreachable()) {
      return LpSolution.infeasible();
    }
    LinearProgram program = reduction.program();
    LpSolution claim =
        program.rows().isEmpty() ? cheapestCorner(program) : library.solve(program, budget);
    if (claim.status() == LpSolution.Status.INFEASIBLE) {
      return refuted(program, budget) ? claim : LpSolution.stopped();
    }
    budget.spend(10L * program.columns() * program.rows().size());
    return tidied(program, claim)
        .map(reduction::widen)
        .filter(optimum -> proves(whole, optimum))
        .orElse(LpSolution.stopped());
  }

  /** How far the least cost may lie from that of a checked optimum. */
  public static double margin(double cost) {
    return TOLERANCE * (10 + Math.abs(cost));
  }

  public static double cost(LinearProgram program, double[] values) {
    return IntStream.range(0, values.length).mapToDouble(j -> program.cost(j) * values[j]).sum();
  }

  private static LpSolution cheapestCorner(LinearProgram program) {
    double[] values = new double[program.columns()];
    Arrays.setAll(values, j -> program.cost(j) < 0 ? program.upper(j) : 0);
    return LpSolution.optimal(values, new double[0], Basis.NONE);
  }

  /** Whether duals show that no point meets the rows unless a further column helps them all. */
  private boolean refuted(LinearProgram program, Budget budget) {
    int help = program.columns();
    int[] cost = new int[help + 1];
    int[] upper = new int[help + 1];
    List<Row> rows = new ArrayList<>();
    cost[help] = 1;
    Arrays.setAll(upper, j -> j < help ? program.upper(j) : 1);
    for (Row row : program.rows()) {
      BitSet plus = row.plus();
      plus.set(help);
      rows.add(Row.of(plus, row.minus(), row.demand()));
      upper[help] = Math.max(upper[help], row.demand());
    }
    LinearProgram helped = new LinearProgram(cost, new int[help + 1], upper, rows);
    return tidied(helped, library.solve(helped, budget))
        .filter(optimum -> bound(helped, optimum.duals()) > TOLERANCE)
        .isPresent();
  }

  /** A claimed optimum with its values within their bounds, and no negative dual. */
  private static Optional<LpSolution> tidied(LinearProgram program, LpSolution claim) {
    if (claim.status() != LpSolution.Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] values = claim.values();
    Arrays.setAll(values, j -> Math.max(0, Math.min(program.upper(j), values[j])));
    double[] duals = Arrays.stream(claim.duals()).map(dual -> Math.max(0, dual)).toArray();
    return Optional.of(LpSolution.optimal(values, duals, Basis.NONE));
  }

  private static boolean proves(LinearProgram program, LpSolution optimum) {
    double[] values = optimum.values();
    double cost = cost(program, values);
    return program.rows().stream().allMatch(row -> row.activity(values) >= row.demand() - TOLERANCE)
        && Math.abs(cost - bound(program, optimum.duals())) <= margin(cost);
  }

  /** The cost that no point is below, by weak duality. */
  private static double bound(LinearProgram program, double[] duals) {
    double[] reduced = IntStream.range(0, program.columns()).mapToDouble(program::cost).toArray();
    double bound = 0;
    for (int i = 0; i < duals.length; i++) {
      Row row = program.rows().get(i);
      double dual = duals[i];
      if (dual != 0) {
        bound += dual * row.demand();
        row.plus().stream().forEach(j -> reduced[j] -= dual);
        row.minus().stream().forEach(j -> reduced[j] += dual);
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      bound += Math.min(reduced[j] * program.lower(j), reduced[j] * program.upper(j));
    }
    return bound;
  }
}
