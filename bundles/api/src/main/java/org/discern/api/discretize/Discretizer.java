package org.discern.api.discretize;

import org.discern.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** Chooses the cuts of a numeric feature. Thread-safe. */
@ConsumerType
public interface Discretizer extends Plugin {
  /**
   * Fits the cuts of one feature. A value equal to a cut falls in the level below it.
   *
   * @param values the known values, in ascending order; at least two differ. All are finite: an
   *     infinite value has a stand-in beyond the others. Not to be changed or kept.
   * @param classes the class of each value, from 0 and in ascending order among equal values. Not
   *     to be changed or kept.
   * @param classCount the number of classes in the table
   * @return finite cuts in strictly ascending order, or none to drop the feature
   */
  double[] cuts(double[] values, int[] classes, int classCount);
}
