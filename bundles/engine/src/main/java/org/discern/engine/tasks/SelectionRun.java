package org.discern.engine.tasks;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.discretize.Discretizer;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.table.Table;
import org.discern.engine.alternatives.OptimaEnumerator;
import org.discern.engine.context.ProgressLog;
import org.discern.engine.context.SolveContext;
import org.discern.engine.phases.PhaseSolver;
import org.discern.engine.phases.Solver;
import org.discern.engine.plugins.ActivePlugins;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.problem.PairCost;
import org.discern.engine.problem.Problem;
import org.discern.engine.problem.ProblemBuilder;
import org.discern.engine.proof.ProofText;
import org.discern.engine.result.AlphaRange;
import org.discern.engine.result.Alternatives;
import org.discern.engine.result.SearchProof;
import org.discern.engine.result.SelectionResult;
import org.discern.engine.result.Sweep;
import org.discern.engine.sweep.AlphaSweep;
import org.discern.internal.config.Limits;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SwapResult;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;
import org.discern.supervision.WorkerPool;

/** Takes one table to its result: fits the cuts, builds the problem and solves it. Used once. */
final class SelectionRun {
  private final SelectionSetup setup;
  private final Table table;
  private final Budget life;
  private final ActivePlugins plugins;
  private final ProgressLog progress;
  private Duration discretizeTime = Duration.ZERO;
  private long discretizeWork;

  /** A run that is cancelled with the job, but counts its own work. */
  SelectionRun(SelectionSetup setup, Table table, Budget job, ProgressLog.Listener listener) {
    this.setup = setup;
    this.table = table;
    life = job.fork(Budget.UNLIMITED);
    plugins = new ActivePlugins(setup.whiteboard(), setup.plugins(), life);
    progress = new ProgressLog(listener);
  }

  /** A selection that is not to be saved, and so needs no certificates. */
  SelectionResult select() {
    return run(context -> solveAndSwap(context, (solver, left) -> Map.of()));
  }

  /** With a file, the certificates may take as much work again as the limit allows the search. */
  SelectionResult selectAndCertify(Optional<ProofText.Target> file) {
    return run(
        context ->
            solveAndSwap(
                context,
                (solver, left) ->
                    Certification.of(
                        solver,
                        plugins,
                        file,
                        file.isEmpty()
                            ? left
                            : life.portion(left.timeLeft(), setup.limits().operations()),
                        context.budget().spent())));
  }

  Alternatives alternatives(int count) {
    return run(
        context -> {
          OptimaEnumerator enumerator = new OptimaEnumerator(context, count);
          return enumerator.alternatives(solve(context, enumerator));
        });
  }

  Sweep sweep(AlphaRange range) {
    return run(
        context -> {
          AlphaSweep sweep = new AlphaSweep(context, range);
          return sweep.sweep(solve(context, sweep));
        });
  }

  /** Why it gave up for want of a plug-in, if it did. */
  Optional<String> lost() {
    return plugins.lost();
  }

  private <R> R run(Function<SolveContext, R> solving) {
    SelectionRequest request = setup.request();
    Limits limits = setup.limits();
    ProblemBuilder builder = new ProblemBuilder(table, request);
    builder.warnings().forEach(plugins::warn);
    plugins.usedReader(table.origin().reader());
    try (WorkerPool workers = plugins.workers(limits.threads())) {
      long start = System.nanoTime();
      PairCost.requireTime(table, request, limits, some -> discretize(some, workers));
      DiscreteTable candidates = discretize(table, workers);
      discretizeTime = Duration.ofNanos(System.nanoTime() - start);

      discretizeWork = life.spent();
      progress.start();
      Budget budget = life.portion(limits.time(), limits.operations());
      Problem problem = builder.build(candidates, setup.coverage(), budget);
      plugins.solveOn(budget);
      return solving.apply(
          new SolveContext(
              problem, plugins, workers, progress, budget, request.seed(), request.poolSize()));
    } catch (DiscernException e) {
      if (e.kind() == DiscernException.Kind.CANCELLED && lost().isPresent()) {
        throw new DiscernException(
            DiscernException.Kind.FAILURE,
            "the job ended before it had a set, because "
                + lost().get()
                + ".\nRun the plugins command to see what is there, and submit the job again.",
            e);
      }
      throw e;
    }
  }

  /**
   * A discretizer that goes away is used for as long as it works, since cuts from two would not
   * belong together. If it stops working, its successor of the same id fits them all anew.
   */
  private DiscreteTable discretize(Table source, WorkerPool workers) {
    boolean differences = setup.request().differences();
    int threads = setup.limits().threads();
    while (true) {
      InstalledPlugin<Discretizer> plugin =
          plugins.discretizer().orElseThrow(SelectionRun::noDiscretizer);
      Budget budget = life.portion(Budget.UNLIMITED);
      try {
        return workers.run(
            plugin,
            budget,
            () -> setup.filter().fit(source, plugin.service(), differences, threads, budget));
      } catch (PluginFault e) {
        throw noDiscretizer();
      } catch (DiscernException e) {
        if (!plugin.gone() || e.kind() != DiscernException.Kind.FAILURE) {
          throw e;
        }
      }
    }
  }

  private static DiscernException noDiscretizer() {
    return new DiscernException(
        DiscernException.Kind.CANCELLED, "cancelled while the features were being discretized.");
  }

  /** The three phases, then swaps for features that cover more pairs, and last the certificates. */
  private SelectionResult solveAndSwap(
      SolveContext context, BiFunction<PhaseSolver, Budget, Map<Phase, SearchProof>> certify) {
    Problem problem = context.problem();
    Budget budget = context.budget();
    Budget phases = FinalSwapBudget.before(problem, budget);
    plugins.solveOn(phases);
    PhaseSolver solver = PhaseSolver.of(context.on(phases));
    solver.startFrom(progress.earlierBest());
    Selection.Ending ending = solver.solve();
    FeatureSet best = solver.best();

    Budget last =
        FinalSwapBudget.budget(life, setup.limits(), progress.elapsed(), budget.workLeft());
    Demand demand = new Demand(best.alpha(), best.beta(), problem.capped());
    SwapResult swapped =
        problem.model().strengthen(best.features(), problem.included(), demand, last);
    if (swapped.beta() > best.beta()) {
      ending = solver.revise(new FeatureSet(swapped.set(), best.alpha(), swapped.beta()));
    }
    Set<Service> unsound = Set.copyOf(plugins.unsound());
    Map<Phase, SearchProof> proofs = certify.apply(solver, last);
    if (!plugins.unsound().equals(unsound)) {
      ending = solver.revise(solver.best());
    }
    return result(problem, solver, swapped, ending, proofs);
  }

  private SelectionResult solve(SolveContext context, Solver solver) {
    Selection.Ending ending = solver.solve();
    FeatureSet best = solver.best();
    SwapResult unswapped = new SwapResult(best.features(), best.beta(), Map.of(), false);
    return result(context.problem(), solver, unswapped, ending, Map.of());
  }

  private SelectionResult result(
      Problem problem,
      Solver solver,
      SwapResult set,
      Selection.Ending ending,
      Map<Phase, SearchProof> proofs) {
    Capacity capacity = problem.capacity();
    int candidates = problem.conditions().candidates();
    DiscreteTable chosen = new DiscreteTable(table.samples(), problem.candidates(set.set()));
    return new SelectionResult(
        setup.request(),
        new SelectionResult.Input(
            table.origin(),
            table.features().size(),
            candidates,
            capacity.alpha(),
            Optional.of(capacity.bottleneck()),
            Optional.empty()),
        new SelectionResult.Solution(
            chosen, solver.best().alpha(), set.beta(), set.substitutes(), set.swapOptimal()),
        new SelectionResult.Bounds(
            solver.bound(Phase.ALPHA), solver.bound(Phase.SIZE), solver.bound(Phase.BETA), proofs),
        new SelectionResult.Statistics(
            discretizeTime,
            progress.elapsed(),
            (life.spent() - discretizeWork) / Limits.OPERATIONS_PER_UNIT,
            solver.figures(),
            progress.history()),
        new SelectionResult.Outcome(ending, plugins.services(), plugins.warnings()));
  }
}
