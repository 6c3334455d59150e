package org.discern.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.discretize.Discretizer;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.coverage.Coverage;
import org.discern.internal.table.CandidateFilter;

/** One job, from the table to the result. */
final class SelectionJob {
  /** How a job solves its problem. */
  interface Plan {
    Plan SELECT = (place, timeline, candidates) -> Solver.of(place, timeline);

    Solver solver(Workplace place, Timeline timeline, DiscreteTable candidates);
  }

  private final Plan plan;
  private final Table table;
  private final SelectionRequest asked;
  private final Whiteboard whiteboard;
  private final CandidateFilter filter;
  private final Coverage coverage;
  private final Budget life = Budget.unlimited();
  final Timeline timeline = new Timeline();

  SelectionJob(
      Plan plan,
      Table table,
      SelectionRequest asked,
      Whiteboard whiteboard,
      CandidateFilter filter,
      Coverage coverage) {
    this.plan = plan;
    this.table = table;
    this.asked = asked;
    this.whiteboard = whiteboard;
    this.filter = filter;
    this.coverage = coverage;
  }

  String name() {
    return table.origin().name();
  }

  void cancel() {
    life.cancel();
  }

  void cutOff() {
    cancel();
  }

  Finding select() throws InterruptedException {
    Toolbox toolbox = new Toolbox(whiteboard, asked);
    SelectionRequest request = toolbox.completed();
    Limits limits = Limits.of(request);
    Diagnosis.requireClasses(table);
    whiteboard
        .readers
        .usable(Optional.of(table.origin().reader()))
        .findFirst()
        .ifPresent(toolbox::use);

    long start = System.nanoTime();
    Discretizer discretizer = toolbox.use(whiteboard.discretizers.choose(request.discretizer()));
    DiscreteTable candidates =
        filter.fit(table, discretizer, request.differences(), limits.threads(), life);
    Duration discretizeTime = Duration.ofNanos(System.nanoTime() - start);

    timeline.start();
    Budget budget = life.portion(limits.time(), limits.work());
    Problem problem = Problem.pose(table, candidates, request, coverage, budget);
    try (Crew crew = new Crew(limits.threads())) {
      Solver phases =
          plan.solver(
              new Workplace(problem, toolbox, crew, budget, request.seed()), timeline, candidates);
      Selection.Ending ending = phases.solve();
      FeatureSet best = phases.best();
      List<DiscreteFeature> chosen =
          best.features().stream()
              .map(problem.model()::column)
              .sorted()
              .mapToObj(candidates.features()::get)
              .toList();
      return new Finding(
          request,
          table.origin(),
          table.features().size(),
          candidates.features().size(),
          new DiscreteTable(table.samples(), chosen),
          problem.capacity().alpha(),
          best.alpha(),
          phases.bound(Phase.ALPHA),
          phases.bound(Phase.SIZE),
          best.beta(),
          phases.bound(Phase.BETA),
          ending,
          discretizeTime,
          timeline.elapsed(),
          budget.spent() / Limits.OPERATIONS_PER_UNIT,
          phases.figures(),
          timeline.history(),
          toolbox.used(),
          toolbox.warnings());
    }
  }
}
