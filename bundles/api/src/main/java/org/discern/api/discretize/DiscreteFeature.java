package org.discern.api.discretize;

/** A candidate and its level in every sample. Immutable. */
public final class DiscreteFeature {
  /** The level of a missing value. */
  public static final short MISSING = -1;

  /** The most levels that a feature may have. */
  public static final int MAX_LEVELS = Short.MAX_VALUE;

  private final Candidate candidate;
  private final short[] levels;

  /** Copies the levels, each of which is one of the candidate's or {@link #MISSING}. */
  public DiscreteFeature(Candidate candidate, short[] levels) {
    this.candidate = candidate;
    this.levels = levels.clone();
    int count = candidate.levels();
    for (short level : this.levels) {
      if (level < MISSING || level >= count) {
        throw new IllegalArgumentException(candidate.name() + " has no level " + level);
      }
    }
  }

  public Candidate candidate() {
    return candidate;
  }

  public int samples() {
    return levels.length;
  }

  public int level(int sample) {
    return levels[sample];
  }
}
