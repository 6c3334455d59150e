package org.discern.engine.phases;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.search.Question;
import org.discern.api.selection.Phase;
import org.discern.engine.bounds.LpRelaxation;
import org.discern.engine.bounds.RowGeneration;
import org.discern.engine.context.SolveContext;
import org.discern.engine.problem.IntegerProgram;
import org.discern.engine.problem.Problem;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;
import org.discern.supervision.PluginGone;

/**
 * Puts a phase's {@link IntegerProgram} to the MIP backend, with no start, cutoff or reduction of
 * ours. The program is unrestricted, so the backend's bound is the phase's, on its word.
 */
final class FullMipSearch {

  private static final long MEGABYTE = 1 << 20;

  /** The objects around a row's bits. */
  private static final long BYTES_PER_ROW = 130;

  private final SolveContext context;
  private final Problem problem;
  private final SolverState state;
  private final PhaseBounds bounds;

  FullMipSearch(SolveContext context, SolverState state, PhaseBounds bounds) {
    this.context = context;
    problem = context.problem();
    this.state = state;
    this.bounds = bounds;
  }

  void run() {
    boolean certified = false;
    // A backend that fails is set aside and the next takes over, and α takes several programs.
    boolean again = true;
    while (again && bounds.open() && !context.budget().exhausted()) {
      Optional<InstalledPlugin<MipBackend>> backend = context.plugins().mip(context.budget());
      if (backend.isEmpty()) {
        return;
      }
      try {
        requireMemory(backend.get());
        if (!certified) {
          certify();
          certified = true;
        }
        again = bounds.open() && ask(backend.get());
      } catch (PluginFault | PluginGone e) {
        context.plugins().blame(backend.get(), e);
      }
      state.update(bounds.phase());
      again |= context.plugins().isSetAside(backend.get().name());
    }
  }

  /** Checks the job's largest program, so that a refusal comes before any time is spent. */
  private void requireMemory(InstalledPlugin<MipBackend> backend) {
    IntegerProgram program = IntegerProgram.greatestBeta(problem, problem.least());
    IntegerProgram.Extent extent = program.estimate();
    long needed =
        extent.rows() * (BYTES_PER_ROW + program.columns() / 4)
            + backend.<Long>ask(
                mip -> mip.memory(extent.rows(), program.columns(), extent.entries()));
    long allowed = Runtime.getRuntime().maxMemory();
    if (needed > allowed) {
      throw DiscernException.input(
          String.format(
              Locale.ROOT,
              "the whole program has about %,d rows and %,d entries. With ",
              extent.rows(),
              extent.entries()),
          Message.option("mip", backend.id()),
          String.format(
              Locale.ROOT,
              " it needs about %,d MB, and Discern may use %,d MB.",
              needed / MEGABYTE,
              allowed / MEGABYTE),
          "\nUse ",
          Message.option("method", "auto"),
          " or ",
          Message.option("method", "paper"),
          ", which hold only the pairs that matter, or allow more memory, as with JAVA_OPTS=-Xmx",
          needed * 5 / 4 / MEGABYTE / 1024 + 1,
          "g.");
    }
  }

  /**
   * Gets the LP's bound, for the result to have one that can be checked. The backend is not told.
   */
  private void certify() {
    Budget budget = context.budget().share(0.1);
    RowGeneration rowGeneration = new RowGeneration(context.on(budget));
    while (bounds.open() && !budget.exhausted()) {
      LpRelaxation point = rowGeneration.of(bounds.question(bounds.ceiling()), 0);
      boolean lowered = bounds.refute(point.duals());
      if (!lowered) {
        return;
      }
      state.update(bounds.phase());
    }
  }

  /** Solves one program, and says whether there is another to solve. */
  private boolean ask(InstalledPlugin<MipBackend> backend) {
    Question least = problem.least();
    if (bounds.phase() == Phase.ALPHA) {
      // A capped demand is not linear in α, so α is found by bisection.
      int level = (bounds.reached() + bounds.ceiling() + 1) / 2;
      long bound =
          solve(
              backend,
              IntegerProgram.leastSize(problem, bounds.question(level)),
              bounds.question(level),
              least.maxSize());
      if (bound > least.maxSize()) {
        bounds.refute(level, backend.name());
      }
      return bounds.reached() >= level || bounds.ceiling() < level;
    }
    boolean size = bounds.phase() == Phase.SIZE;
    Question question = size ? least : bounds.question(least.beta());
    IntegerProgram program =
        size
            ? IntegerProgram.leastSize(problem, question)
            : IntegerProgram.greatestBeta(problem, question);
    long bound = solve(backend, program, question, Long.MIN_VALUE);
    // In both programs a level is minus the cost.
    int lowest = size ? -least.maxSize() : least.beta();
    if (bound > -bounds.ceiling()) {
      bounds.refute((int) Math.max(lowest, 1 - bound), backend.name());
    }
    return false;
  }

  /** Keeps the solutions, and returns the cost that the backend says none is below. */
  private long solve(
      InstalledPlugin<MipBackend> backend,
      IntegerProgram whole,
      Question question,
      long goodEnough) {
    Budget budget = context.budget();
    LinearProgram program =
        whole.frame().withRows(whole.lines(budget).map(IntegerProgram.Line::row).toList());
    if (!budget.spend(program.rows().size() * (100L + program.columns() / 8))) {
      return MipSolution.NO_BOUND;
    }
    MipRequest plain = MipRequest.of(program).withSeed(context.seed());
    MipRequest request = goodEnough == Long.MIN_VALUE ? plain : plain.withGoodEnough(goodEnough);
    SolutionListener listener = new SolutionListener(values -> keep(whole.set(values), question));
    MipSolution solution;
    try (listener) {
      solution =
          context.call(
              backend, budget, (mip, own) -> mip.solve(request.withLazyRows(listener), own));
    }
    if (solution.found()) {
      if (solution.values().length != program.columns() || !program.feasible(solution.values())) {
        throw PluginFault.falseClaim("gave a solution that breaks the program's constraints");
      }
      keep(whole.set(solution.values()), question);
    }
    return solution.bound();
  }

  /** The recount outlasts the limits, since a backend may give its only solution as they end. */
  private void keep(BitSet set, Question question) {
    problem.check(set, question, Budget.unlimited()).ifPresent(state::offer);
    state.update(bounds.phase());
  }
}
