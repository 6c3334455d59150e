package org.discern.coverage;

import java.util.Arrays;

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

  void add(PairList other, int at) {
    add(other.first(at), other.second(at), other.surplus(at));
  }

  void addAll(PairList other) {
    for (int at = 0; at < other.size; at++) {
      add(other, at);
    }
  }

  /** The pairs with less than this surplus. */
  PairList below(int surplus) {
    PairList kept = new PairList();
    for (int at = 0; at < size; at++) {
      if (surplus(at) < surplus) {
        kept.add(this, at);
      }
    }
    return kept;
  }

  PairList everyOther() {
    PairList kept = new PairList();
    for (int at = 0; at < size; at += 2) {
      kept.add(this, at);
    }
    return kept;
  }
}
