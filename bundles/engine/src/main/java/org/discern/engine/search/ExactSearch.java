package org.discern.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.discern.api.Budget;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.Row;
import org.discern.api.search.Search;
import org.discern.api.selection.Service;
import org.discern.engine.plugins.ActivePlugins;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;
import org.jspecify.annotations.Nullable;

/** Puts one run's restricted questions to the job's MIP backend, and checks the answers. */
final class ExactSearch {
  private final ActivePlugins plugins;
  private final HeuristicRun run;
  private final SplittableRandom seeds;
  private @Nullable Checkpoint checkpoint;
  private @Nullable Service refutedBy;

  /** The division of the search that was last asked, if that was a part of one. */
  private @Nullable DividedSearch division;

  private boolean partClosed;

  ExactSearch(ActivePlugins plugins, HeuristicRun run, @Nullable Checkpoint checkpoint) {
    this.plugins = plugins;
    this.run = run;
    this.checkpoint = checkpoint;
    seeds = new SplittableRandom(~run.seed());
  }

  Optional<Service> refutedBy() {
    return Optional.ofNullable(refutedBy);
  }

  Optional<DividedSearch> closedPartOf() {
    return Optional.ofNullable(partClosed ? division : null);
  }

  Optional<Checkpoint> checkpoint() {
    return Optional.ofNullable(checkpoint);
  }

  /** Asks until the restriction is settled, since a backend may ignore the lazy rows, or fail. */
  Search.Outcome solve(Restriction restriction, Budget budget) {
    while (!run.answered() && !budget.exhausted()) {
      Optional<InstalledPlugin<MipBackend>> backend = plugins.mip(budget);
      if (backend.isEmpty()) {
        run.budget().cancel();
        break;
      }
      try {
        MipSolution.Status status = ask(backend.get(), restriction, budget);
        // A recount that the deadline cut short may have misled the search.
        if (status == MipSolution.Status.STOPPED || budget.expired()) {
          break;
        }
        if (status == MipSolution.Status.INFEASIBLE && division != null) {
          partClosed = true;
          run.budget().cancel();
          break;
        }
        if (status == MipSolution.Status.INFEASIBLE) {
          if (restriction.complete()) {
            refutedBy = backend.get().name();
            run.budget().cancel();
          }
          return Search.Outcome.NONE;
        }
      } catch (RuntimeException e) {
        plugins.blame(backend.get(), e);
      }
    }
    return run.answered() ? Search.Outcome.ANSWERED : Search.Outcome.UNDECIDED;
  }

  private MipSolution.Status ask(
      InstalledPlugin<MipBackend> backend, Restriction asked, Budget budget) {
    Checkpoint resumed =
        asked.complete()
                && checkpoint != null
                && checkpoint.backend().equals(backend)
                && checkpoint.restriction().seeking == asked.seeking
            ? checkpoint
            : null;
    division = resumed != null ? resumed.division() : null;
    Restriction restriction = resumed != null ? resumed.restriction() : asked;
    LazyRows lazyRows = values -> restriction.narrow(run.propose(restriction.set(values)));
    Budget own = budget.portion(Budget.UNLIMITED);
    MipRequest request;
    MipSolution solution;
    if (resumed != null) {
      checkpoint = null;
      request = resumed.request();
      solution = run.call(backend, own, service -> resumed.search().resume(lazyRows, own));
    } else {
      List<Row> rows = run.rows();
      budget.spend(restriction.cost(rows.size()));
      request = restriction.request(rows).withSeed(seeds.nextLong());
      solution =
          run.call(backend, own, service -> service.solve(request.withLazyRows(lazyRows), own));
    }
    if (restriction.complete()) {
      checkpoint =
          solution
              .suspended()
              .map(search -> new Checkpoint(backend, restriction, request, search, division))
              .orElse(null);
    }
    if (solution.found() && !run.answered() && !budget.expired()) {
      int[] values = solution.values();
      if (!request.program().feasible(values)
          || request.program().objective(values) > request.cutoff().orElseThrow()) {
        throw PluginFault.falseClaim("gave a solution that breaks the program's constraints");
      }
      run.propose(restriction.set(values));
    }
    return solution.status();
  }
}
