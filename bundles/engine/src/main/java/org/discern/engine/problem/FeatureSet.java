package org.discern.engine.problem;

import java.util.BitSet;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A set as it was recounted over all pairs. Its features are never changed.
 *
 * @param alpha the α that it reaches, but no more than the job asks for
 */
public record FeatureSet(BitSet features, int alpha, int beta) {
  /** The order of the three phases: the greater α, then the fewer features, then the greater β. */
  private static final Comparator<FeatureSet> MERIT =
      Comparator.comparingInt(FeatureSet::alpha)
          .thenComparingInt(set -> -set.size())
          .thenComparingInt(FeatureSet::beta);

  public int size() {
    return features.cardinality();
  }

  public boolean beats(@Nullable FeatureSet other) {
    return other == null || MERIT.compare(this, other) > 0;
  }
}
