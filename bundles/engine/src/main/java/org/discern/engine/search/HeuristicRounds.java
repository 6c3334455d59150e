package org.discern.engine.search;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.discern.api.search.Question;
import org.discern.api.selection.Service;
import org.discern.engine.bounds.LpRelaxation;
import org.discern.engine.context.SolveContext;
import org.discern.engine.plugins.ScheduledHeuristic;
import org.discern.internal.coverage.SamplePair;
import org.jspecify.annotations.Nullable;

/**
 * Runs all the heuristics on one or two questions at once. From round to round it keeps the pairs
 * that sets have missed, and the searches that were not finished.
 */
public final class HeuristicRounds {
  /**
   * A question of a round.
   *
   * @param atBound whether it is the hardest that is open, where "no" is easiest to prove
   * @param refuted takes a backend's word that it has no answer
   */
  public record Goal(ReducedQuestion reduced, boolean atBound, Consumer<Service> refuted) {}

  /**
   * The work of a round.
   *
   * @param unit for each share of a heuristic, at each question
   * @param proversFactor multiplies the share of the heuristics that prove
   */
  public record Effort(long unit, int proversFactor) {
    long weight(ScheduledHeuristic heuristic) {
      return heuristic.weight() * (heuristic.proves() ? proversFactor : 1L);
    }
  }

  private static final int MOST_LEARNT = 1500;

  private final SolveContext context;
  private final Incumbent incumbent;
  private final SplittableRandom seeds;
  private final Set<SamplePair> learnt = new LinkedHashSet<>();
  private final Checkpoints checkpoints;

  public HeuristicRounds(SolveContext context, Incumbent incumbent, long seed) {
    this.context = context;
    this.incumbent = incumbent;
    seeds = new SplittableRandom(seed);
    checkpoints = new Checkpoints(context);
  }

  public ReducedQuestion reduce(Question question, LpRelaxation relaxation) {
    return new ReducedQuestion(context.problem(), question, relaxation, learnt);
  }

  /**
   * Runs a round, and says whether it found a better set or refuted a question.
   *
   * @param stillAsked whether a question is the one at the bound, after what was found so far
   */
  public boolean run(
      List<ScheduledHeuristic> heuristics,
      List<Goal> goals,
      Effort effort,
      Predicate<Question> stillAsked) {
    Map<HeuristicRun, Goal> runs = plan(heuristics, goals, effort);
    try {
      return collect(runs, stillAsked);
    } finally {
      runs.keySet().forEach(run -> run.budget().cancel());
    }
  }

  /** A heuristic gets a quarter of its work at the question that suits it less. */
  private Map<HeuristicRun, Goal> plan(
      List<ScheduledHeuristic> heuristics, List<Goal> goals, Effort effort) {
    long shares = heuristics.stream().mapToLong(effort::weight).sum();
    long unit = Math.min(effort.unit(), 1 + context.budget().workLeft() / (shares * goals.size()));
    Map<HeuristicRun, Goal> runs = new LinkedHashMap<>();
    for (ScheduledHeuristic heuristic : heuristics) {
      for (Goal goal : goals) {
        boolean suited = goals.size() == 1 || heuristic.proves() == goal.atBound();
        long work = 1 + unit * effort.weight(heuristic) / (suited ? 1 : 4);
        List<Checkpoint> parts = checkpoints.of(heuristic, goal.reduced().question, work);
        if (parts.isEmpty()) {
          runs.put(newRun(heuristic, goal, work, null), goal);
        }
        for (Checkpoint part : parts) {
          runs.put(newRun(heuristic, goal, 1 + work / parts.size(), part), goal);
        }
      }
    }
    checkpoints.clear();
    return runs;
  }

  private HeuristicRun newRun(
      ScheduledHeuristic heuristic, Goal goal, long work, @Nullable Checkpoint checkpoint) {
    return new HeuristicRun(
        context,
        heuristic.plugin(),
        goal.reduced(),
        incumbent.best(),
        work,
        seeds.nextLong(),
        checkpoint);
  }

  /**
   * Takes the runs' findings in their order, and says whether one settled something. The runs after
   * that one are spared: they count for nothing, as if one thread had never begun them. Only a
   * resumed search of a question that is still open goes on, since it would be lost.
   */
  private boolean collect(Map<HeuristicRun, Goal> goals, Predicate<Question> stillAsked) {
    Set<HeuristicRun> runs = goals.keySet();
    List<HeuristicRun> resumed = runs.stream().filter(run -> run.checkpoint().isPresent()).toList();
    Set<HeuristicRun> spared = new HashSet<>();
    boolean settled = false;
    context.workers().start(runs.stream().map(run -> run.supervised).toList());
    for (Map.Entry<HeuristicRun, Goal> entry : goals.entrySet()) {
      HeuristicRun run = entry.getKey();
      boolean ended = context.workers().finish(run.supervised);
      if (!ended || (spared.contains(run) && !context.budget().expired())) {
        continue;
      }
      boolean moved = adopt(run, entry.getValue());
      if (moved) {
        settled = true;
        runs.stream()
            .filter(other -> !resumed.contains(other) || !stillAsked.test(other.question()))
            .forEach(spared::add);
        spared.forEach(other -> other.budget().cancel());
      }
    }
    return settled;
  }

  /** Makes a run's findings the job's, and says whether they move the best set or the bound. */
  private boolean adopt(HeuristicRun run, Goal goal) {
    run.charge();
    remember(run.learnt());
    run.checkpoint().ifPresent(checkpoint -> checkpoints.keep(run, checkpoint));
    Optional<Service> refuter =
        run.closedPartOf().flatMap(DividedSearch::closePart).or(run::refutedBy);
    refuter.ifPresent(goal.refuted());
    boolean improved = run.found().map(incumbent::offer).orElse(false);
    return improved || refuter.isPresent();
  }

  private void remember(List<SamplePair> pairs) {
    learnt.addAll(pairs);
    for (Iterator<SamplePair> oldest = learnt.iterator();
        learnt.size() > MOST_LEARNT;
        oldest.remove()) {
      oldest.next();
    }
  }
}
