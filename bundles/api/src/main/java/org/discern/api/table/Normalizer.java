package org.discern.api.table;

import java.util.List;
import org.discern.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Puts the counts of samples on one scale while a table is read. Users choose it with {@link
 * ReadOptions#NORMALIZE}. Zeros and missing values stay as they are, so a sparse table stays
 * sparse.
 *
 * <p>A sample's values must depend on that sample's counts alone, and be the same every time.
 * Held-out samples are normalised together with the others, and new samples without them.
 */
@ConsumerType
public interface Normalizer extends Plugin {
  /**
   * Learns what it needs of one table, such as a factor for each sample.
   *
   * @param counts the numeric features, of which no value is negative or infinite. They are lent
   *     for this call: to keep them would hold the table in memory twice.
   * @param totals the sum of each sample's counts, in an array that the normaliser may keep
   */
  Scaling prepare(List<Feature> counts, double[] totals);

  /** The normalisation of one table. Several threads call it at once. */
  @ConsumerType
  @FunctionalInterface
  interface Scaling {
    /**
     * The finite value that takes the place of a count above 0. It is stored in single precision.
     *
     * @param feature its index in the list that was given to {@link Normalizer#prepare}
     */
    double value(int feature, int sample, double count);
  }
}
