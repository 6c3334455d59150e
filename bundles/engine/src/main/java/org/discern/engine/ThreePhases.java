package org.discern.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;

/**
 * The greatest α, then the least k at that α, then the greatest β at that α and k.
 *
 * <p>A phase that has stalled does not starve the next: after a head start, it shares the work with
 * it, three parts to one. Shares go by counted work and never by the clock, so a time limit can end
 * a run but cannot change its course.
 */
final class ThreePhases implements Revisable {
  private static final long HEAD_START = 150_000_000;

  private final Workplace place;
  private final Timeline timeline;
  private final Incumbent incumbent = new Incumbent();
  private final Relaxations relaxations;
  private final long headStart;
  private final Inquiry alpha;
  private final Inquiry size;
  private Inquiry beta;
  private final Set<Inquiry> relaxed = new HashSet<>();

  ThreePhases(Workplace place, Timeline timeline) {
    this.place = place;
    this.timeline = timeline;
    relaxations = new Relaxations(place);
    headStart = Math.min(HEAD_START, place.budget().workLeft() / 8);
    alpha = inquiry(Phase.ALPHA);
    size = inquiry(Phase.SIZE);
    beta = inquiry(Phase.BETA);
  }

  @Override
  public Selection.Ending solve() {
    place.problem().everything().ifPresent(incumbent::offer);
    FirstSet.offer(place.problem(), incumbent, place.budget());
    for (Optional<Inquiry> due = due();
        due.isPresent() && !place.budget().exhausted();
        due = due()) {
      Inquiry inquiry = due.get();
      Optional<FeatureSet> before = incumbent.best();
      report(inquiry);
      if (relaxed.add(inquiry)) {
        inquiry.relax();
      } else if (!inquiry.round()) {
        break;
      }
      follow(before);
      dropBeliedProofs();
      report(inquiry);
    }
    return ending();
  }

  @Override
  public Selection.Ending revise(FeatureSet set) {
    incumbent.offer(set);
    dropBeliedProofs();
    report(beta);
    return ending();
  }

  @Override
  public FeatureSet best() {
    return incumbent
        .best()
        .orElseThrow(
            () ->
                first().ladder.open()
                    ? Diagnosis.outOfBudget(place.budget())
                    : Diagnosis.tooFewFeatures(
                        place.problem().least(),
                        first() == size
                            ? OptionalInt.of(size.ladder.bound().value())
                            : OptionalInt.empty()));
  }

  @Override
  public Bound bound(Phase phase) {
    return (phase == Phase.ALPHA ? alpha : phase == Phase.SIZE ? size : beta).ladder.bound();
  }

  @Override
  public void exchange(Standing known) {
    known.exchange(incumbent, List.of(size.ladder, beta.ladder));
  }

  private Inquiry inquiry(Phase phase) {
    return new Inquiry(phase, place, incumbent, relaxations);
  }

  /** The phase that has to find the first set. */
  private Inquiry first() {
    return place.problem().mostAlpha() > place.problem().least().alpha() ? alpha : size;
  }

  /** The open phase whose turn it is. */
  private Optional<Inquiry> due() {
    Inquiry due = null;
    for (Inquiry inquiry :
        incumbent.best().isEmpty() ? List.of(first()) : List.of(alpha, size, beta)) {
      if (inquiry.ladder.open()
          && (due == null || due.stalled() > headStart + 3 * inquiry.stalled())) {
        due = inquiry;
      }
    }
    return Optional.ofNullable(due);
  }

  /** Brings the phases in line with a best set that may have changed. */
  private void follow(Optional<FeatureSet> before) {
    if (before.isEmpty()) {
      return;
    }
    FeatureSet now = incumbent.best().orElseThrow();
    if (now.alpha() > before.get().alpha()) {
      size.restart();
      relaxed.remove(size);
      relaxed.remove(beta);
      beta = inquiry(Phase.BETA);
    } else if (now.size() < before.get().size()) {
      beta.restart();
      relaxed.remove(beta);
    }
  }

  /** Any set may show a backend's "no" to be false, the job's first set too. */
  private void dropBeliedProofs() {
    List<Ladder> ladders = List.of(alpha.ladder, size.ladder, beta.ladder);
    Ladder.dropLies(ladders, place.toolbox().conduct);
  }

  private void report(Inquiry inquiry) {
    Ladder ladder = inquiry.ladder;
    OptionalInt best =
        incumbent.best().isPresent()
            ? OptionalInt.of(ladder.quantity(ladder.reached()))
            : OptionalInt.empty();
    timeline.report(ladder.phase, best, ladder.quantity(ladder.ceiling()));
  }

  private Selection.Ending ending() {
    return due().isEmpty() ? Selection.Ending.PROOF : place.ending();
  }
}
