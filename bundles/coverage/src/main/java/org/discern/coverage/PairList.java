package org.discern.coverage;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Pairs with their surpluses, in one flat array. */
final class PairList {
  private int[] entries = new int[48];
  private int size;

  int size() {
    return size;
  }

  int first(int at) {
    return entries[3 * at];
  }

  int second(int at) {
    return entries[3 * at + 1];
  }

  int surplus(int at) {
    return entries[3 * at + 2];
  }

  void changeSurplus(int at, int change) {
    entries[3 * at + 2] += change;
  }

  void add(int first, int second, int surplus) {
    if (3 * size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    entries[3 * size] = first;
    entries[3 * size + 1] = second;
    entries[3 * size + 2] = surplus;
    size++;
  }

  void addAll(PairList other) {
    for (int at = 0; at < other.size; at++) {
      add(other.first(at), other.second(at), other.surplus(at));
    }
  }

  /** The pairs at the places that pass a test. */
  PairList where(IntPredicate place) {
    PairList kept = new PairList();
    for (int at = 0; at < size; at++) {
      if (place.test(at)) {
        kept.add(first(at), second(at), surplus(at));
      }
    }
    return kept;
  }

  void retain(IntPredicate place) {
    PairList kept = where(place);
    entries = kept.entries;
    size = kept.size;
  }
}
