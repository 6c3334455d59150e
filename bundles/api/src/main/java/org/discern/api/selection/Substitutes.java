package org.discern.api.selection;

import java.util.List;

/**
 * The allowed candidates outside a set that could each take the place of one chosen feature, so
 * that the set still reaches its α and β. Two such swaps at once may not be possible.
 *
 * @param count how many there are; none for a feature that the request includes
 * @param names their names, those that cover the most pairs first. A long list is cut short.
 */
public record Substitutes(int count, List<String> names) {
  public Substitutes {
    names = List.copyOf(names);
  }
}
