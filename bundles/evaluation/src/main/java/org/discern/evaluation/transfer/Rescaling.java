package org.discern.evaluation.transfer;

/** What may be done about a new table's scale. Counts are normalised as in training under each. */
public enum Rescaling {
  /** It is rescaled if it needs that and the outcome can be checked, and else refused. */
  CHECKED,
  /** It is refused if it needs rescaling, so that no sample's answer depends on the others. */
  REFUSED,
  /** It is taken as it stands, unchecked. */
  NEVER,
  /** Each feature is rescaled, unchecked. */
  ALWAYS
}
