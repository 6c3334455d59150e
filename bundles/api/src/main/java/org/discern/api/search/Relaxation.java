package org.discern.api.search;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The optimum of a question's linear relaxation, or the best step towards it so far. Until any LP
 * is solved, every value is one half. Immutable.
 */
@ProviderType
public interface Relaxation {
  /** A size that no set can go below, recomputed from the duals. */
  double bound();

  /** The feature's value, from 0 to 1. */
  double value(int feature);

  /** How much the bound rises if the feature is taken or, if negative, left out. */
  double reducedCost(int feature);
}
