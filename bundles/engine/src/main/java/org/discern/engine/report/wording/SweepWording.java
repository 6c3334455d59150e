package org.discern.engine.report.wording;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.engine.result.Conditions;
import org.discern.engine.result.Sweep;
import org.discern.report.wording.Wording;

/** The phrases on a sweep. */
public record SweepWording(Sweep sweep) {
  /** The features that are added for each unit of α between two points. */
  public static double cost(Sweep.Point from, Sweep.Point to) {
    return (double) (to.k() - from.k()) / (to.alpha() - from.alpha());
  }

  /** The same since the point before, which the first point lacks. */
  public OptionalDouble cost(Sweep.Point point) {
    int index = sweep.points().indexOf(point);
    return index == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(cost(sweep.points().get(index - 1), point));
  }

  public Conditions conditions() {
    return Conditions.of(sweep.request(), sweep.candidates());
  }

  /** The conditions of every bound, to end a sentence with. */
  public String among() {
    return Wording.spelled(conditions().clause());
  }

  /** The values of α that have no set, provably or for want of time. Empty if there are none. */
  public Optional<String> gaps(boolean proved, int most) {
    List<String> alphas =
        sweep.gaps().stream()
            .filter(gap -> gap.proved() == proved)
            .map(gap -> "" + gap.alpha())
            .toList();
    return alphas.isEmpty()
        ? Optional.empty()
        : Optional.of(Wording.list(alphas, most) + (proved ? ", " + among() : ""));
  }

  /** Why solving ended, and what to do about it. */
  public String ending() {
    return SelectionWording.ended(sweep.solveTime(), sweep.ending())
        + switch (sweep.ending()) {
          case PROOF, GAVE_UP -> ".";
          case TIME_LIMIT -> ". A greater --time-limit may narrow the gaps.";
          case WORK_LIMIT -> ". A greater --work-limit may narrow the gaps.";
          case CANCELLED -> ". These are the best sets so far.";
        };
  }
}
