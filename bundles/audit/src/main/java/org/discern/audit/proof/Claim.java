package org.discern.audit.proof;

/** That no set of at most this size reaches α and β. */
public record Claim(long alpha, long beta, long size) {
  /** Whether the other follows from this one, among so many features. */
  public boolean implies(Claim other, int features) {
    return alpha <= other.alpha && beta <= other.beta && size >= Math.min(other.size, features);
  }
}
