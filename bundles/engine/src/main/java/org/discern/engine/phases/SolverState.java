package org.discern.engine.phases;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.discern.api.selection.Phase;
import org.discern.engine.context.SolveContext;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.search.Incumbent;

/** The best set of a problem, and the bounds of its three phases. */
public final class SolverState {
  private final SolveContext context;
  private final Incumbent incumbent = new Incumbent();
  private final Map<Phase, PhaseBounds> phases = new EnumMap<>(Phase.class);
  private final Map<String, Double> figures = new LinkedHashMap<>();
  private Optional<FeatureSet> reported = Optional.empty();

  /** Starts from the set of all features, and from the bounds that counting gives. */
  public SolverState(SolveContext context) {
    this.context = context;
    List.of(Phase.ALPHA, Phase.SIZE, Phase.BETA).forEach(this::reset);
    context.problem().everything().ifPresent(incumbent::offer);
  }

  public Optional<FeatureSet> best() {
    return incumbent.best();
  }

  /** Keeps a recounted set if it is better. */
  public void offer(FeatureSet set) {
    incumbent.offer(set);
  }

  public PhaseBounds bounds(Phase phase) {
    return Objects.requireNonNull(phases.get(phase));
  }

  /** Forgets what was proved of a phase. */
  void reset(Phase phase) {
    phases.put(phase, new PhaseBounds(phase, context.problem(), incumbent));
  }

  /** Leaves both sides with the better set, and the tighter bounds on k and β. */
  public void exchange(SolverState other) {
    other.best().ifPresent(this::offer);
    best().ifPresent(other::offer);
    for (Phase phase : List.of(Phase.SIZE, Phase.BETA)) {
      bounds(phase).adopt(other.bounds(phase));
      other.bounds(phase).adopt(bounds(phase));
    }
  }

  boolean proved() {
    return phases.values().stream().noneMatch(PhaseBounds::open);
  }

  /** Drops the proofs that the best set disproves, and reports where a phase stands. */
  void update(Phase phase) {
    dropRefutedProofs();
    report(bounds(phase));
  }

  /** Any set may show a backend's "no" to be false, the job's first set too. */
  void dropRefutedProofs() {
    PhaseBounds.dropRefutedProofs(phases.values(), context.plugins());
  }

  void report(PhaseBounds bounds) {
    if (!reported.equals(best())) {
      reported = best();
      reported.ifPresent(
          set ->
              context
                  .progress()
                  .improved(set.size(), () -> context.problem().names(set.features())));
    }
    context.progress().report(bounds.phase(), bounds.value(), bounds.quantity(bounds.ceiling()));
  }

  void note(String figure, double value) {
    figures.put(figure, value);
  }

  Map<String, Double> figures() {
    return Collections.unmodifiableMap(figures);
  }
}
