package org.discern.engine.search;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Question;
import org.discern.api.selection.Service;
import org.discern.engine.bounds.LpRelaxation;
import org.discern.engine.bounds.RowGeneration;
import org.discern.engine.context.SolveContext;
import org.discern.engine.plugins.ScheduledHeuristic;
import org.discern.engine.problem.FeatureSet;
import org.discern.internal.coverage.SamplePair;
import org.discern.supervision.InstalledPlugin;

/**
 * The paper's Proposition 1: a question asked again with its known answers cut off. Among sets of
 * at most k features, its equation (3) says the same as "take a feature outside the known set",
 * which is a covering row like any pair's, so every search can work with it.
 */
public final class Reoptimisation {
  /**
   * A further answer or, without one, the proof that there is none; with neither, the budget ended.
   *
   * @param searchedBy the backend on whose word the proof rests, unless the LP bound gives it
   */
  public record Next(Optional<FeatureSet> set, boolean none, Optional<Service> searchedBy) {}

  private static final long FIRST_EFFORT = 2_000_000;
  private static final long MOST_EFFORT = 1L << 50;

  private static final int MOST_LEARNT = 1000;

  private final SolveContext context;
  private final RowGeneration rowGeneration;
  private final SplittableRandom random;
  private final Deque<SamplePair> learnt = new ArrayDeque<>();
  private long effort;

  public Reoptimisation(SolveContext context, long seed) {
    this.context = context;
    rowGeneration = new RowGeneration(context);
    random = new SplittableRandom(seed);
    effort = Math.max(FIRST_EFFORT, 2 * context.problem().scanWork());
  }

  /** Whether what was learnt here can serve there. */
  public boolean serves(SolveContext other) {
    return context.budget().equals(other.budget()) && context.problem().equals(other.problem());
  }

  /** Features that every answer to a question holds, as the safe reductions show. */
  public BitSet required(Question question) {
    return new ReducedQuestion(context.problem(), question, rowGeneration.of(question, 0), learnt)
        .required;
  }

  /** Looks for an answer that lies within none of the known sets, of which there must be some. */
  public Next next(Question question, List<BitSet> known) {
    SolveContext cut = context.on(context.problem().beyond(question, known));
    Map<Service, Checkpoint> checkpoints = new HashMap<>();
    for (; !context.budget().exhausted(); effort = Math.min(MOST_EFFORT, effort * 3 / 2)) {
      List<ScheduledHeuristic> heuristics = context.plugins().heuristics(context.budget());
      if (heuristics.isEmpty()) {
        break;
      }
      LpRelaxation point = rowGeneration.of(question, effort);
      if (point.duals().refutes(question)) {
        return new Next(Optional.empty(), true, Optional.empty());
      }
      ReducedQuestion target = new ReducedQuestion(cut.problem(), question, point, learnt);
      // Answers are often close together, so the searches are shown a known one to stay near.
      FeatureSet near =
          new FeatureSet(known.get(random.nextInt(known.size())), question.alpha(), 0);
      for (ScheduledHeuristic scheduled : heuristics) {
        InstalledPlugin<Heuristic> heuristic = scheduled.plugin();
        long work = Math.min(context.budget().workLeft(), effort * scheduled.weight());
        HeuristicRun run =
            new HeuristicRun(
                cut,
                heuristic,
                target,
                Optional.of(near),
                work,
                random.nextLong(),
                checkpoints.remove(heuristic.name()));
        boolean ended = take(run);
        if (!ended) {
          continue;
        }
        run.checkpoint().ifPresent(checkpoint -> checkpoints.put(heuristic.name(), checkpoint));
        Optional<Service> searchedBy = run.refutedBy();
        if (run.found().isPresent() || searchedBy.isPresent()) {
          effort = Math.max(FIRST_EFFORT, effort * 3 / 4);
          return new Next(run.found(), run.found().isEmpty(), searchedBy);
        }
      }
    }
    return new Next(Optional.empty(), false, Optional.empty());
  }

  private boolean take(HeuristicRun run) {
    context.workers().start(List.of(run.supervised));
    boolean ended = context.workers().finish(run.supervised);
    if (!ended) {
      return false;
    }
    run.charge();
    learnt.addAll(run.learnt());
    while (learnt.size() > MOST_LEARNT) {
      learnt.removeFirst();
    }
    return true;
  }
}
