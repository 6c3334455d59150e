package org.discern.engine;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.search.Question;
import org.discern.api.selection.Phase;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;

/**
 * Puts a phase's {@link WholeProgram} to the MIP backend, with no start, cutoff or reduction of
 * ours. The program is unrestricted, so the backend's bound is the phase's, on its word.
 */
final class WholeSearch {
  private static final PairQuery ANY_MISS = new PairQuery(0, 1, 1);
  private static final long MEGABYTE = 1 << 20;

  /** The objects around a row's bits. */
  private static final long BYTES_PER_ROW = 130;

  private final Workplace place;
  private final Problem problem;
  private final Standing standing;
  private final Ladder ladder;

  WholeSearch(Workplace place, Standing standing, Ladder ladder) {
    this.place = place;
    problem = place.problem();
    this.standing = standing;
    this.ladder = ladder;
  }

  void run() {
    boolean certified = false;
    // A backend that fails is set aside and the next takes over, and α takes several programs.
    boolean again = true;
    while (again && ladder.open() && !place.budget().exhausted()) {
      Optional<Installed<MipBackend>> backend = place.toolbox().mip(place.budget());
      if (backend.isEmpty()) {
        return;
      }
      try {
        requireRoom(backend.get());
        if (!certified) {
          certify();
          certified = true;
        }
        again = ladder.open() && ask(backend.get());
      } catch (Misconduct | Departure e) {
        place.toolbox().blame(backend.get(), e);
      }
      standing.report(ladder.phase);
      again |= place.toolbox().conduct.barred(backend.get().name());
    }
  }

  /** Checks the job's largest program, so that a refusal comes before any time is spent. */
  private void requireRoom(Installed<MipBackend> backend) {
    WholeProgram program = WholeProgram.greatestBeta(problem, problem.least());
    WholeProgram.Extent extent = program.estimate();
    long needed =
        extent.rows() * (BYTES_PER_ROW + program.columns() / 4)
            + backend.<Long>ask(
                mip -> mip.memory(extent.rows(), program.columns(), extent.entries()));
    long allowed = Runtime.getRuntime().maxMemory();
    if (needed > allowed) {
      throw DiscernException.input(
          String.format(
              Locale.ROOT,
              "the whole program has about %,d rows and %,d entries. With --mip %s it needs about %,d MB, and Discern may use %,d MB.\n"
                  + "Use --method auto or --method paper, which hold only the pairs that matter, or allow more memory, as with JAVA_OPTS=-Xmx%dg.",
              extent.rows(),
              extent.entries(),
              backend.id(),
              needed / MEGABYTE,
              allowed / MEGABYTE,
              needed * 5 / 4 / MEGABYTE / 1024 + 1));
    }
  }

  /**
   * Gets the LP's bound, for the result to have one that can be checked. The backend is not told.
   */
  private void certify() {
    Budget budget = place.budget().share(0.1);
    Relaxations relaxations = new Relaxations(place.on(budget));
    while (ladder.open()
        && !budget.exhausted()
        && ladder.refute(relaxations.of(ladder.question(ladder.ceiling()), 0).duals)) {
      standing.report(ladder.phase);
    }
  }

  /** Solves one program, and says whether there is another to solve. */
  private boolean ask(Installed<MipBackend> backend) {
    Question least = problem.least();
    if (ladder.phase == Phase.ALPHA) {
      // A capped demand is not linear in α, so α is found by bisection.
      int level = (ladder.reached() + ladder.ceiling() + 1) / 2;
      long bound =
          solve(
              backend,
              WholeProgram.leastSize(problem, ladder.question(level)),
              ladder.question(level),
              least.maxSize());
      if (bound > least.maxSize()) {
        ladder.refute(level, backend.name());
      }
      return ladder.reached() >= level || ladder.ceiling() < level;
    }
    boolean size = ladder.phase == Phase.SIZE;
    Question question = size ? least : ladder.question(least.beta());
    WholeProgram program =
        size
            ? WholeProgram.leastSize(problem, question)
            : WholeProgram.greatestBeta(problem, question);
    long bound = solve(backend, program, question, Long.MIN_VALUE);
    // In both programs a level is minus the cost.
    int lowest = size ? -least.maxSize() : least.beta();
    if (bound > -ladder.ceiling()) {
      ladder.refute((int) Math.max(lowest, 1 - bound), backend.name());
    }
    return false;
  }

  /** Keeps the solutions, and returns the cost that the backend says none is below. */
  private long solve(
      Installed<MipBackend> backend, WholeProgram whole, Question question, long goodEnough) {
    Budget budget = place.budget();
    LinearProgram program =
        whole.frame().withRows(whole.lines(budget).map(WholeProgram.Line::row).toList());
    if (!budget.spend(program.rows().size() * (100L + program.columns() / 8))) {
      return MipSolution.NO_BOUND;
    }
    MipRequest plain = MipRequest.of(program).withSeed(place.seed());
    MipRequest request = goodEnough == Long.MIN_VALUE ? plain : plain.withGoodEnough(goodEnough);
    Showcase showcase = new Showcase(values -> keep(whole.set(values), question));
    MipSolution solution;
    try (showcase) {
      solution =
          place
              .crew()
              .call(backend, budget, (mip, own) -> mip.solve(request.withLazyRows(showcase), own));
    }
    if (solution.found()) {
      if (solution.values().length != program.columns() || !program.feasible(solution.values())) {
        throw Misconduct.lie("gave a solution that breaks the program's constraints");
      }
      keep(whole.set(solution.values()), question);
    }
    return solution.bound();
  }

  /** The recount outlasts the limits, since a backend may give its only solution as they end. */
  private void keep(BitSet set, Question question) {
    Demand demand = problem.demand(question);
    problem
        .model()
        .recount(set, demand, ANY_MISS, Budget.unlimited())
        .flatMap(recount -> problem.assess(set, demand, recount))
        .ifPresent(standing.incumbent::offer);
    standing.report(ladder.phase);
  }
}
