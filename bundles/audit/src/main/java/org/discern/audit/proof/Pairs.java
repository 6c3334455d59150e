package org.discern.audit.proof;

import java.util.BitSet;

/** What the checker needs to know of a table and a request. Features are the allowed ones. */
public interface Pairs {
  int features();

  BitSet included();

  /** The feature that the candidate of this number is, or -1 if it is none. */
  int feature(int candidate);

  /** Whether these are the rows of two samples that make a pair. */
  boolean isPair(int first, int second);

  BitSet covering(int first, int second);

  /** How many features must cover a pair in a set that reaches α and β. */
  int demand(int first, int second, int alpha, int beta);
}
