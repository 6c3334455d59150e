package org.discern.panel.search;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.internal.jobs.JobProgress;
import org.discern.panel.data.Indices;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Point;

/**
 * Bounds the least loss by the relaxation, and then closes the gap by taking a feature or leaving
 * it. Every panel that is better than the incumbent lies in an open node. Used once.
 */
public final class BranchAndBound {
  /** A smaller fall in loss is rounding. */
  public static final double TOLERANCE = 1e-9;

  private static final int SHORTLIST_ROUNDS = 8;
  private static final int ROOT_ROUNDS = 3;
  private static final int FEW_CANDIDATES = 200;
  private static final long BRIEF_EFFORT = 20_000_000;
  private static final int NODE_ROUNDS = 8;

  /** A relaxation that cannot reach the cutoff is solved to this share of what it lacks. */
  private static final double ROOT_PRECISION = 0.05;

  private static final double NODE_PRECISION = 0.5;

  /** Beyond this many numbers in open nodes, the search goes depth first, which needs no more. */
  private static final long MOST_HELD = 10_000_000;

  /** The tangent plane at a point, with the budget at a price, shows this bound. */
  public record Certificate(double bound, Point point, double budgetPrice) {}

  @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
  private record Node(
      double bound, long number, int[] chosen, int[] candidates, Map<Point, Double> start) {
    long held() {
      return candidates.length
          + 20L * start.keySet().stream().mapToInt(vertex -> vertex.amounts().size()).sum();
    }
  }

  private final Loss loss;
  private final Constraints constraints;
  private final int[] shortlist;
  private final Consumer<JobProgress> progress;
  private final Consumer<int[]> improved;
  private final double[] gains;
  private final double chance;
  private final Queue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(Node::number));
  private final Deque<Node> dive = new ArrayDeque<>();
  private long held;
  private long made;
  private long solved;
  private int[] incumbent;
  private double incumbentLoss;

  public BranchAndBound(
      PanelQuestion question,
      int[] start,
      Consumer<JobProgress> progress,
      Consumer<int[]> improved) {
    this.improved = improved;
    loss = question.loss();
    constraints = question.constraints();
    shortlist = question.shortlist();
    this.progress = progress;

    gains = new double[loss.features()];
    chance = loss.of();
    incumbent = start;
    incumbentLoss = loss.of(start);
  }

  /** Takes the panel from before a restart, which may be empty, if it is allowed and better. */
  public void startFrom(int[] earlier) {
    offer(earlier);
    improved.accept(incumbent);
  }

  /** Solves the relaxation over all features, until it shows this gap or cannot. Call it first. */
  public Certificate relax(double gap) {
    int[] included = constraints.included();
    Node root =
        new Node(
            0,
            made++,
            included,
            constraints.others(included),
            Map.of(Point.of(Indices.without(incumbent, included)), 1.0));
    // Pricing all features is dear, so the point is first brought near its goal among a few.
    Relaxation near =
        Relaxation.start(
                loss,
                constraints,
                included,
                Indices.without(Indices.with(shortlist, incumbent), included),
                root.start(),
                gains)
            .orElseThrow();
    for (int round = 0;
        round < SHORTLIST_ROUNDS && worthARound(near, near.bound(), target(gap), ROOT_PRECISION);
        round++) {
      near.round();
    }
    Relaxation relaxation =
        Relaxation.start(loss, constraints, included, root.candidates(), near.vertices(), gains)
            .orElseThrow();
    Certificate best = certificate(relaxation);
    for (int round = 0;
        round < ROOT_ROUNDS && worthARound(relaxation, best.bound(), target(gap), ROOT_PRECISION);
        round++) {
      report(best.bound());
      relaxation.round();
      best = relaxation.bound() > best.bound() ? certificate(relaxation) : best;
    }

    branch(root, relaxation, best.bound());
    return best;
  }

  private Certificate certificate(Relaxation relaxation) {
    return new Certificate(
        relaxation.bound(),
        relaxation.point().plus(Point.of(constraints.included()), 1),
        relaxation.budgetPrice());
  }

  /**
   * Solves nodes until the gap is shown or the budget ends. If the gap was not asked for, it does
   * so for a fixed effort, and only if so few features are left that it may lead somewhere. Among
   * thousands it would only swap in some that fit the noise, and that the held-out folds never saw.
   */
  public void search(double gap, boolean asked) {
    boolean few = open.stream().allMatch(node -> node.candidates().length <= FEW_CANDIDATES);
    long end = loss.budget().spent() + (asked ? Budget.UNLIMITED : few ? BRIEF_EFFORT : 0);
    while (!reached(gap) && !loss.budget().exhausted() && loss.budget().spent() < end) {
      Node node = dive.isEmpty() ? open.remove() : dive.pop();
      held -= node.held();
      if (node.bound() < cutoff()) {
        solve(node);
      }
      if (solved % 64 == 1) {
        report(bound());
      }
    }
  }

  private void solve(Node node) {
    solved++;
    int[] chosen = node.chosen();
    if (chosen.length + 1 >= constraints.size() || node.candidates().length == 0) {
      offer(chosen);
      if (chosen.length < constraints.size()) {
        new Draft(loss, constraints, node.candidates(), chosen)
            .bestAddition(cutoff())
            .ifPresent(last -> offer(Indices.with(chosen, last.feature())));
      }
      return;
    }
    Optional<Relaxation> started =
        Relaxation.start(loss, constraints, chosen, node.candidates(), node.start(), gains);
    if (started.isPresent()) {
      Relaxation relaxation = started.get();
      double bound = Math.max(node.bound(), relaxation.bound());
      for (int round = 0;
          round < NODE_ROUNDS && worthARound(relaxation, bound, cutoff(), NODE_PRECISION);
          round++) {
        relaxation.round();
        bound = Math.max(bound, relaxation.bound());
      }
      if (bound < cutoff()) {
        offer(relaxation.rounded());
        branch(node, relaxation, bound);
      }
    }
  }

  private boolean worthARound(
      Relaxation relaxation, double bound, double target, double precision) {
    return bound < target
        && relaxation.ceiling() - bound > precision * (target - bound)
        && !loss.budget().exhausted();
  }

  private void branch(Node node, Relaxation relaxation, double bound) {
    int[] survivors = relaxation.survivors(cutoff());
    if (survivors.length == 0 || node.chosen().length == constraints.size()) {
      offer(node.chosen());
      return;
    }
    int feature = relaxation.branchingFeature(survivors);
    int[] candidates = Indices.without(survivors, feature);
    for (int taken = 0; taken <= 1; taken++) {
      Map<Point, Double> start = new LinkedHashMap<>();
      for (Map.Entry<Point, Double> vertex : relaxation.vertices().entrySet()) {
        Point rest = vertex.getKey().plus(Point.of(new int[] {feature}), -taken);
        if (IntStream.of(rest.support()).allMatch(other -> Indices.contains(candidates, other))) {
          start.put(rest, vertex.getValue());
        }
      }
      Node child =
          new Node(
              bound,
              made++,
              taken == 1 ? Indices.with(node.chosen(), feature) : node.chosen(),
              candidates,
              start);
      held += child.held();
      if (held > MOST_HELD) {
        dive.push(child);
      } else {
        open.add(child);
      }
    }
  }

  private void offer(int[] panel) {
    if (constraints.metBy(panel) && loss.of(panel) < cutoff()) {
      incumbent = panel;
      incumbentLoss = loss.of(incumbent);
      improved.accept(incumbent);
    }
  }

  private void report(double bound) {
    progress.accept(
        JobProgress.of("Bounding").with("loss", incumbentLoss).with("bound", Math.max(0, bound)));
  }

  private double cutoff() {
    return incumbentLoss - TOLERANCE;
  }

  /** The bound that would show this gap. */
  private double target(double gap) {
    return Math.min(cutoff(), (incumbentLoss - gap * chance) / (1 - gap));
  }

  public boolean reached(double gap) {
    return bound() >= target(gap);
  }

  /** No panel has a smaller loss. It is the incumbent's once that is proved. */
  public double bound() {
    double least = open.isEmpty() ? incumbentLoss : open.element().bound();
    for (Node node : dive) {
      least = Math.min(least, node.bound());
    }
    return least >= cutoff() ? incumbentLoss : least;
  }

  public int[] incumbent() {
    return incumbent.clone();
  }

  public double incumbentLoss() {
    return incumbentLoss;
  }

  public long nodes() {
    return solved;
  }
}
