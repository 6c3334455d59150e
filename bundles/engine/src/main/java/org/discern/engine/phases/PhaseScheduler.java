package org.discern.engine.phases;

import java.util.List;
import java.util.Optional;
import org.discern.api.selection.Phase;
import org.discern.engine.bounds.RowGeneration;
import org.discern.engine.context.SolveContext;
import org.discern.engine.problem.FeatureSet;

/**
 * Decides which phase takes the next step. A phase that has stalled does not starve the next: after
 * a head start, it shares the work with it, three parts to one. Shares go by counted work and never
 * by the clock, so a time limit can end a run but cannot change its course.
 */
final class PhaseScheduler {
  private static final long HEAD_START = 150_000_000;

  private final SolveContext context;
  private final SolverState state;
  final RowGeneration rowGeneration;
  private final long headStart;
  private final PhaseSearch alpha;
  private final PhaseSearch size;
  private PhaseSearch beta;
  private boolean outOfHeuristics;

  PhaseScheduler(SolveContext context, SolverState state) {
    this.context = context;
    this.state = state;
    rowGeneration = new RowGeneration(context);
    headStart = Math.min(HEAD_START, context.budget().workLeft() / 8);
    alpha = search(Phase.ALPHA);
    size = search(Phase.SIZE);
    beta = search(Phase.BETA);
  }

  /** Whether the best set is proved, or that there is none. */
  boolean finished() {
    return due().isEmpty();
  }

  boolean canGoOn() {
    return !finished() && !outOfHeuristics && !context.budget().exhausted();
  }

  /** Works until a phase is settled. While it is stalled, the later phases get their share. */
  void solve(Phase phase) {
    while (state.bounds(phase).open() && canGoOn()) {
      step(due().orElseThrow());
    }
  }

  private void step(PhaseSearch search) {
    Optional<FeatureSet> before = state.best();
    state.report(search.bounds());
    outOfHeuristics = !search.step();
    if (!outOfHeuristics) {
      before.ifPresent(this::follow);
      state.dropRefutedProofs();
      state.report(search.bounds());
    }
  }

  /** The open phase that is next. Until there is a set, only the first phase has a question. */
  private Optional<PhaseSearch> due() {
    PhaseSearch first = context.problem().firstPhase() == Phase.ALPHA ? alpha : size;
    PhaseSearch due = null;
    for (PhaseSearch search :
        state.best().isEmpty() ? List.of(first) : List.of(alpha, size, beta)) {
      if (search.bounds().open()
          && (due == null || due.stalled() > headStart + 3 * search.stalled())) {
        due = search;
      }
    }
    return Optional.ofNullable(due);
  }

  /** Brings the phases in line with a best set that may have changed. */
  private void follow(FeatureSet before) {
    FeatureSet now = state.best().orElseThrow();
    if (now.alpha() > before.alpha()) {
      size.restart();
      state.reset(Phase.BETA);
      beta = search(Phase.BETA);
    } else if (now.size() < before.size()) {
      beta.restart();
    }
  }

  private PhaseSearch search(Phase phase) {
    return new PhaseSearch(state.bounds(phase), context, rowGeneration);
  }
}
