package org.discern.audit.sets;

import java.util.Arrays;
import java.util.List;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Selection;
import org.discern.audit.AuditLog;

/** Checks what a result says of the samples that hold α* down. */
final class BottleneckAudit {
  private static final int NONE = Integer.MAX_VALUE;

  private final Selection selection;
  private final Bottleneck stated;

  /**
   * Of the pairs that the result calls the tightest: how many there are, and how many each sample
   * is in.
   */
  private long pairs;

  private final int[] pairsOf;

  /** The least count so far without each sample that the result names. */
  private final int[] leastWithout;

  private int greatestWithout = NONE;

  BottleneckAudit(Selection selection) {
    this.selection = selection;
    stated = selection.bottleneck().orElse(new Bottleneck(0, -1, List.of()));
    pairsOf = new int[selection.chosen().samples().size()];
    leastWithout = new int[stated.suspects().size()];
    Arrays.fill(leastWithout, NONE);
  }

  /** Takes note of a pair of different classes that so many allowed features separate. */
  void note(int first, int second, int separating) {
    if (separating <= stated.separatedBy()) {
      pairs++;
      pairsOf[first]++;
      pairsOf[second]++;
    }
    if (separating < greatestWithout) {
      greatestWithout = 0;
      for (int i = 0; i < leastWithout.length; i++) {
        int row = stated.suspects().get(i).row();
        if (row != first && row != second) {
          leastWithout[i] = Math.min(leastWithout[i], separating);
        }
        greatestWithout = Math.max(greatestWithout, leastWithout[i]);
      }
    }
  }

  void check(AuditLog log) {
    if (selection.bottleneck().isEmpty()) {
      return;
    }
    boolean holds =
        log.require(
            pairs == stated.pairs(),
            "The result states that %s pairs differ in at most %s candidates, but the recount gives %s."
                .formatted(stated.pairs(), stated.separatedBy(), pairs));
    for (int i = 0; i < leastWithout.length && holds; i++) {
      Bottleneck.Suspect suspect = stated.suspects().get(i);
      String sample = InputAudit.describe(selection.chosen().samples(), suspect.row());
      holds =
          log.require(
                  suspect.pairs() == pairsOf[suspect.row()],
                  "The result states that %s is in %s of the tightest pairs, but the recount gives %s."
                      .formatted(sample, suspect.pairs(), pairsOf[suspect.row()]))
              && log.require(
                  suspect.alphaMaxWithout().orElse(NONE) == leastWithout[i],
                  "The result misstates alpha* without %s: the recount gives %s."
                      .formatted(sample, leastWithout[i] == NONE ? "no pair" : leastWithout[i]));
    }
    if (holds) {
      log.checked(
          "The named samples' tightest pairs, and alpha* without each of them, are as stated.");
    }
  }
}
