package org.discern.api.selection;

import java.util.List;
import java.util.OptionalInt;

/**
 * What holds α* down: the tightest pairs of samples of different classes, and the samples in them.
 * These are the ten pairs that the fewest allowed candidates separate, and all that tie with them.
 *
 * @param pairs the number of the tightest pairs
 * @param separatedBy the most candidates that separate one of them
 * @param suspects at most 20 of their samples: first those without which α* is greatest, and among
 *     equals those in the most pairs
 */
public record Bottleneck(long pairs, int separatedBy, List<Suspect> suspects) {
  public Bottleneck {
    suspects = List.copyOf(suspects);
  }

  /**
   * A sample in the tightest pairs.
   *
   * @param row its row, from 0
   * @param pairs how many of the tightest pairs it is in
   * @param alphaMaxWithout α* of the other samples, on the same cuts; empty if no pair of different
   *     classes would be left
   */
  public record Suspect(int row, int pairs, OptionalInt alphaMaxWithout) {}
}
