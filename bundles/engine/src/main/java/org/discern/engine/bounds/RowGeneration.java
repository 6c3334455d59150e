package org.discern.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.LpSolution;
import org.discern.api.search.Question;
import org.discern.engine.context.SolveContext;
import org.discern.engine.problem.Problem;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.WorkingSet;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;

/**
 * Solves the LP for the fewest features over all pairs, by adding the most violated pairs to a
 * small LP until none is left. The pairs and the basis carry over from one demand to the next.
 */
public final class RowGeneration {
  private static final PairQuery FIRST = new PairQuery(Double.POSITIVE_INFINITY, 10, 2);
  private static final double VIOLATED = -1e-4;
  private static final int VIOLATED_PAIRS = 60;
  private static final double NEARBY_SURPLUS = 4;
  private static final int NEARBY_PAIRS = 300;

  /** Every feature's value until an LP is solved. */
  private static final double UNDECIDED = 0.5;

  private static final int REMEMBERED = 8;

  /**
   * At small α the LP needs very many pairs. It pauses after this much, so that the heuristics get
   * to run.
   */
  private static final long WORK_BEFORE_PAUSE = 200_000_000;

  /** A very small set is found, or refuted by enumeration, sooner than its LP is solved. */
  private static final long WORK_FOR_A_SQUARED_FEATURE = 1_000_000;

  private static final int SCANS_BEFORE_PAUSE = 30;

  private final SolveContext context;
  private final Problem problem;
  private final WorkingSet working;
  private final Map<Demand, LpRelaxation> solved = new LinkedHashMap<>(16, 0.75f, true);
  private Basis basis = Basis.NONE;

  /**
   * Keeps a slow backend from holding up the heuristics for good. It doubles when it was too
   * little.
   */
  private long workForOneCall;

  public RowGeneration(SolveContext context) {
    this.context = context;
    problem = context.problem();
    working = problem.model().workingSet();
    workForOneCall = 5 * WORK_BEFORE_PAUSE + 100_000L * problem.features();
  }

  /**
   * The relaxation of a question's demand or, if that takes long or fails, as much of it as is
   * solved. Its bound holds either way.
   *
   * @param further the work to spend on it if it was paused before
   */
  public LpRelaxation of(Question question, long further) {
    Demand demand = problem.demand(question);
    LpRelaxation point = solved.get(demand);
    if (point == null || (point.paused() && further > 0)) {
      long size = Math.min(1000, question.maxSize());
      long first =
          Math.max(
              Math.min(WORK_BEFORE_PAUSE, WORK_FOR_A_SQUARED_FEATURE * size * size),
              SCANS_BEFORE_PAUSE * problem.scanWork());
      // If one LP of a job is slow to finish, so are the others.
      long work =
          point != null
              ? further
              : solved.values().stream().anyMatch(other -> other.paused()) ? first / 8 : first;
      point = generateRows(question, demand, Math.min(work, context.budget().workLeft() / 4));
      solved.put(demand, point);
      if (solved.size() > REMEMBERED) {
        solved.remove(solved.keySet().iterator().next());
      }
    }
    return point;
  }

  /** The relaxation of a question's demand, if it is still remembered. */
  public Optional<LpRelaxation> known(Question question) {
    return Optional.ofNullable(solved.get(problem.demand(question)));
  }

  private LpRelaxation generateRows(Question question, Demand demand, long work) {
    CoverageModel model = problem.model();
    double[] values = new double[model.features()];
    Arrays.fill(values, UNDECIDED);
    DualBound duals = DualBound.none(problem);
    if (working.pairs().isEmpty()) {

      model
          .recount(problem.allFeatures(), demand, FIRST, context.budget())
          .ifPresent(recount -> working.add(recount.tightest()));
    }
    PairQuery violated = new PairQuery(VIOLATED, problem.pairsForAScan(VIOLATED_PAIRS), 2);
    long pauseAt = context.budget().spent() + work;
    boolean paused = false;
    while (!paused && !context.budget().exhausted()) {
      Optional<InstalledPlugin<LpBackend>> backend = context.plugins().lp(context.budget());
      if (backend.isEmpty()) {
        break;
      }
      try {
        LinearProgram program = program(demand);
        Basis start = basis;
        Budget call = context.budget().portion(workForOneCall);
        LpSolution solution =
            context.call(backend.get(), call, (lp, own) -> lp.solve(program, start, own));
        if (solution.status() == LpSolution.Status.STOPPED && call.exhausted()) {
          workForOneCall = Math.min(Budget.UNLIMITED, 2 * workForOneCall);
          paused = true;
          break;
        }
        duals = checked(program, solution, question);
        values =
            Arrays.stream(solution.values())
                .map(value -> Math.max(0, Math.min(1, value)))
                .toArray();
        basis = solution.basis();
      } catch (RuntimeException e) {
        context.plugins().blame(backend.get(), e);
        continue;
      }
      if (working
          .add(model.tightest(values, demand, violated, context.budget()).orElse(List.of()))
          .isEmpty()) {
        break;
      }
      paused = context.budget().spent() > pauseAt;
    }
    int most = problem.pairsForAScan(NEARBY_PAIRS);
    PairQuery nearby =
        new PairQuery(NEARBY_SURPLUS, most, Math.max(30, 4 * most / model.samples()));
    List<SamplePair> pairs =
        new ArrayList<>(model.tightest(values, demand, nearby, context.budget()).orElse(List.of()));
    basis.rows().stream()
        .filter(row -> row >= 0 && row < working.pairs().size())
        .map(working.pairs()::get)
        .forEach(pairs::add);
    return new LpRelaxation(question, values, duals, pairs, paused);
  }

  private LinearProgram program(Demand demand) {
    int[] ones = new int[problem.features()];
    Arrays.fill(ones, 1);
    int[] lower = new int[ones.length];
    problem.included().stream().forEach(j -> lower[j] = 1);
    return new LinearProgram(ones, lower, ones, working.rows(demand));
  }

  /** The bound of a solution's duals, once it is clear that they and its point are an optimum. */
  private DualBound checked(LinearProgram program, LpSolution solution, Question question) {
    if (solution.status() != LpSolution.Status.OPTIMAL) {
      throw PluginFault.falseClaim("found no optimum of an LP that has one");
    }
    double[] values = solution.values();
    if (values.length != program.columns() || solution.duals().length != program.rows().size()) {
      throw PluginFault.falseClaim("gave the wrong number of values or duals");
    }
    if (!IntStream.range(0, values.length)
            .allMatch(j -> values[j] >= program.lower(j) - 1e-3 && values[j] <= 1 + 1e-3)
        || !program.rows().stream().allMatch(row -> row.activity(values) >= row.demand() - 1e-2)) {
      throw PluginFault.falseClaim("called a point optimal that breaks the LP's constraints");
    }
    DualBound duals = new DualBound(problem, working.pairs(), solution.duals());
    double cost = Arrays.stream(values).sum();
    if (Math.abs(cost - duals.value(question)) > 0.05 + 1e-5 * cost) {
      throw PluginFault.falseClaim("gave duals that do not prove its optimum");
    }
    context.budget().spend(2L * values.length * program.rows().size());
    return duals;
  }
}
