package org.discern.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.discretize.Discretizer;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.coverage.Coverage;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SwapResult;
import org.discern.internal.result.SelectionResult;
import org.discern.internal.table.CandidateFilter;

/** One job, from the table to the result. */
final class SelectionJob implements Work {
  /** How a job solves its problem. */
  interface Plan {
    Plan SELECT = (place, timeline, candidates) -> Solver.of(place, timeline);

    Solver solver(Workplace place, Timeline timeline, DiscreteTable candidates);
  }

  private final Plan plan;
  private final Table table;
  private final Whiteboard whiteboard;
  private final Toolbox toolbox;
  private final CandidateFilter filter;
  private final Coverage coverage;
  private final Budget life = Budget.unlimited();
  private final Timeline timeline = new Timeline();

  SelectionJob(
      Plan plan,
      Table table,
      SelectionRequest asked,
      Settings settings,
      Whiteboard whiteboard,
      CandidateFilter filter,
      Coverage coverage) {
    this.plan = plan;
    this.table = table;
    toolbox = new Toolbox(whiteboard, settings, asked, life);
    this.whiteboard = whiteboard;
    this.filter = filter;
    this.coverage = coverage;
  }

  /** The same job on another table, with one thread. */
  SelectionJob(SelectionJob model, Table table) {
    plan = model.plan;
    this.table = table;
    toolbox = new Toolbox(model.toolbox, life);
    whiteboard = model.whiteboard;
    filter = model.filter;
    coverage = model.coverage;
  }

  /** Why it gave up for want of a plug-in, if it did. */
  Optional<String> lost() {
    return toolbox.lost();
  }

  SelectionRequest request() {
    return toolbox.request();
  }

  @Override
  public Timeline timeline() {
    return timeline;
  }

  @Override
  public String name() {
    return table.origin().name();
  }

  @Override
  public void cancel() {
    life.cancel();
  }

  @Override
  public void cutOff() {
    toolbox.conduct.warn(
        "Discern was stopped during the job, so this is the best set that it had then.");
    cancel();
  }

  @Override
  public SelectionResult select() {
    Diagnosis.requireClasses(table);
    Batches.vet(table, toolbox.request()).forEach(toolbox.conduct::warn);
    whiteboard
        .readers
        .usable(Optional.of(table.origin().reader()))
        .findFirst()
        .ifPresent(reader -> toolbox.conduct.used(reader.name()));
    Limits limits = Limits.of(toolbox.request());
    try (Crew crew = new Crew(limits.threads(), toolbox)) {
      long start = System.nanoTime();
      DiscreteTable candidates = discretize(crew, limits);
      return solve(crew, limits, candidates, Duration.ofNanos(System.nanoTime() - start));
    } catch (DiscernException e) {
      if (e.kind() == DiscernException.Kind.CANCELLED && toolbox.lost().isPresent()) {
        throw new DiscernException(
            DiscernException.Kind.FAILURE,
            "the job ended before it had a set, because "
                + toolbox.lost().get()
                + ".\n"
                + "Run the plugins command to see what is there, and submit the job again.",
            e);
      }
      throw e;
    }
  }

  /**
   * A discretizer that goes away is used for as long as it works, since cuts from two would not
   * belong together. If it stops working, its successor of the same id fits them all anew.
   */
  private DiscreteTable discretize(Crew crew, Limits limits) {
    while (true) {
      Installed<Discretizer> plugin = toolbox.discretizer().orElseThrow(this::noDiscretizer);
      toolbox.conduct.used(plugin.name());
      Budget budget = life.portion(Budget.UNLIMITED);
      boolean differences = toolbox.request().differences();
      try {
        return crew.run(
            plugin,
            budget,
            () -> filter.fit(table, plugin.service(), differences, limits.threads(), budget));
      } catch (Misconduct e) {
        throw noDiscretizer();
      } catch (DiscernException e) {
        if (!plugin.gone() || e.kind() != DiscernException.Kind.FAILURE) {
          throw e;
        }
      }
    }
  }

  private DiscernException noDiscretizer() {
    return new DiscernException(
        DiscernException.Kind.CANCELLED, "cancelled while the features were being discretized.");
  }

  private SelectionResult solve(
      Crew crew, Limits limits, DiscreteTable candidates, Duration discretizeTime) {
    SelectionRequest request = toolbox.request();
    timeline.start();
    Budget budget = life.portion(limits.time(), limits.work());

    Problem problem = Problem.pose(table, candidates, request, coverage, budget);
    Budget solving = plan.equals(Plan.SELECT) ? LastStep.before(problem, budget) : budget;
    toolbox.solveOn(solving);
    Solver phases =
        plan.solver(
            new Workplace(problem, toolbox, crew, solving, request.seed()), timeline, candidates);
    Selection.Ending ending = phases.solve();
    FeatureSet best = phases.best();
    Budget last = LastStep.budget(life, limits, timeline.elapsed(), budget.workLeft());
    SwapResult strong = new SwapResult(best.features(), best.beta(), Map.of(), false);
    if (phases instanceof Revisable revisable) {
      Demand demand = new Demand(best.alpha(), best.beta(), problem.capped());
      strong = problem.model().strengthen(best.features(), problem.included(), demand, last);
      if (strong.beta() > best.beta()) {
        ending = revisable.revise(new FeatureSet(strong.set(), best.alpha(), strong.beta()));
      }
    }
    List<DiscreteFeature> chosen =
        strong.set().stream()
            .map(problem.model()::column)
            .sorted()
            .mapToObj(candidates.features()::get)
            .toList();
    return new SelectionResult(
        request,
        new SelectionResult.Input(
            table.origin(),
            table.features().size(),
            candidates.features().size(),
            problem.capacity().alpha(),
            Optional.of(problem.capacity().bottleneck())),
        new SelectionResult.Solution(
            new DiscreteTable(table.samples(), chosen),
            best.alpha(),
            strong.beta(),
            strong.substitutes(),
            strong.swapOptimal()),
        new SelectionResult.Bounds(
            phases.bound(Phase.ALPHA), phases.bound(Phase.SIZE), phases.bound(Phase.BETA)),
        new SelectionResult.Statistics(
            discretizeTime,
            timeline.elapsed(),
            (budget.spent() + last.spent()) / Limits.OPERATIONS_PER_UNIT,
            phases.figures(),
            timeline.history()),
        new SelectionResult.Outcome(
            ending, toolbox.conduct.services(), toolbox.conduct.warnings()));
  }
}
