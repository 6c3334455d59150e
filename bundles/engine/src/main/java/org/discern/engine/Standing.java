package org.discern.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.discern.api.selection.Phase;
import org.discern.internal.method.Method;

/** The best set and the three bounds of a job that a {@link Method} drives. */
final class Standing {
  final Incumbent incumbent = new Incumbent();
  final Map<String, Double> figures = new LinkedHashMap<>();
  private final Map<Phase, Ladder> ladders = new LinkedHashMap<>();
  private final Toolbox toolbox;
  private final Timeline timeline;

  /** α is settled before any bound on β is set, so no ladder ever has to be replaced. */
  Standing(Workplace place, Timeline timeline) {
    toolbox = place.toolbox();
    this.timeline = timeline;
    for (Phase phase : List.of(Phase.ALPHA, Phase.SIZE, Phase.BETA)) {
      ladders.put(phase, new Ladder(phase, place.problem(), incumbent));
    }
    place.problem().everything().ifPresent(incumbent::offer);
  }

  Ladder ladder(Phase phase) {
    return Objects.requireNonNull(ladders.get(phase));
  }

  /** Leaves both sides with the better set and the tighter bounds. */
  void exchange(Incumbent other, List<Ladder> others) {
    other.best().ifPresent(incumbent::offer);
    incumbent.best().ifPresent(other::offer);
    for (Ladder theirs : others) {
      ladder(theirs.phase).adopt(theirs);
      theirs.adopt(ladder(theirs.phase));
    }
  }

  boolean proved() {
    return ladders.values().stream().noneMatch(Ladder::open);
  }

  OptionalInt value(Phase phase) {
    Ladder ladder = ladder(phase);
    return incumbent.best().isPresent()
        ? OptionalInt.of(ladder.quantity(ladder.reached()))
        : OptionalInt.empty();
  }

  /** Drops the proofs that the best set belies, and shows where a phase stands. */
  void report(Phase phase) {
    Ladder.dropLies(ladders.values(), toolbox.conduct);
    Ladder ladder = ladder(phase);
    timeline.report(phase, value(phase), ladder.quantity(ladder.ceiling()));
  }
}
