package org.discern.engine;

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
import org.jspecify.annotations.Nullable;

/** Puts one turn's restricted questions to the job's MIP backend, and checks the answers. */
final class ExactSearch {
  private final Toolbox toolbox;
  private final Turn turn;
  private final SplittableRandom seeds;
  private @Nullable Bookmark bookmark;
  private @Nullable Service refutedBy;

  /** The division of the search that was last asked, if that was a part of one. */
  private @Nullable Division division;

  private boolean partClosed;

  ExactSearch(Toolbox toolbox, Turn turn, @Nullable Bookmark bookmark) {
    this.toolbox = toolbox;
    this.turn = turn;
    this.bookmark = bookmark;
    seeds = new SplittableRandom(~turn.seed());
  }

  /** The backend whose finished search found that the question has no answer. */
  Optional<Service> refutedBy() {
    return Optional.ofNullable(refutedBy);
  }

  /** The division of which this turn has searched a part to its end, and found no answer. */
  Optional<Division> closedPartOf() {
    return Optional.ofNullable(partClosed ? division : null);
  }

  Optional<Bookmark> bookmark() {
    return Optional.ofNullable(bookmark);
  }

  /** Asks until the restriction is settled, since a backend may ignore the lazy rows, or fail. */
  Search.Outcome solve(Restriction restriction, Budget budget) {
    while (!turn.answered() && !budget.exhausted()) {
      Optional<Installed<MipBackend>> backend = toolbox.mip(budget);
      if (backend.isEmpty()) {
        turn.budget().cancel();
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
          turn.budget().cancel();
          break;
        }
        if (status == MipSolution.Status.INFEASIBLE) {
          if (restriction.complete()) {
            refutedBy = backend.get().name();
            turn.budget().cancel();
          }
          return Search.Outcome.NONE;
        }
      } catch (RuntimeException e) {
        toolbox.blame(backend.get(), e);
      }
    }
    return turn.answered() ? Search.Outcome.ANSWERED : Search.Outcome.UNDECIDED;
  }

  private MipSolution.Status ask(Installed<MipBackend> backend, Restriction asked, Budget budget) {
    Bookmark resumed =
        asked.complete()
                && bookmark != null
                && bookmark.backend().equals(backend)
                && bookmark.restriction().seeking == asked.seeking
            ? bookmark
            : null;
    division = resumed != null ? resumed.division() : null;
    Restriction restriction = resumed != null ? resumed.restriction() : asked;
    LazyRows lazyRows = values -> restriction.narrow(turn.propose(restriction.set(values)));
    Budget own = budget.portion(Budget.UNLIMITED);
    MipRequest request;
    MipSolution solution;
    if (resumed != null) {
      bookmark = null;
      request = resumed.request();
      solution = turn.call(backend, own, service -> resumed.search().resume(lazyRows, own));
    } else {
      List<Row> rows = turn.rows();
      budget.spend(restriction.cost(rows.size()));
      request = restriction.request(rows).withSeed(seeds.nextLong());
      solution =
          turn.call(backend, own, service -> service.solve(request.withLazyRows(lazyRows), own));
    }
    if (restriction.complete()) {
      bookmark =
          solution
              .suspended()
              .map(search -> new Bookmark(backend, restriction, request, search, division))
              .orElse(null);
    }
    if (solution.found() && !turn.answered() && !budget.expired()) {
      int[] values = solution.values();
      if (!request.program().feasible(values)
          || request.program().objective(values) > request.cutoff().orElseThrow()) {
        throw Misconduct.lie("gave a solution that breaks the program's constraints");
      }
      turn.propose(restriction.set(values));
    }
    return solution.status();
  }
}
