package org.discern.panel.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some features, with their effects and the covariances that have been needed so far. For one
 * thread.
 */
public final class WorkingSet {
  final Loss loss;
  final int[] features;

  /** By pair, and then by the place of a column in this set. */
  final double[][] effects;

  /**
   * The places of the i-th feature's columns are those from {@code starts[i]} up to {@code starts[i
   * + 1]}.
   */
  final int[] starts;

  /** For each place, the part D of its unit variance that it shares with no other column. */
  final double[] unshared;

  private final int[] columns;
  private final double[][] covariances;

  WorkingSet(Loss loss, int[] features) {
    this.loss = loss;
    this.features = features;
    Distances distances = loss.distances();
    columns = distances.columnsOf(features);
    effects = distances.effects(columns);
    loss.budget().spend(4L * effects.length * columns.length + 100L * columns.length);
    starts = new int[features.length + 1];
    for (int i = 0; i < features.length; i++) {
      starts[i + 1] = starts[i] + distances.starts[features[i] + 1] - distances.starts[features[i]];
    }
    unshared = new double[columns.length];
    Arrays.setAll(unshared, place -> 1 - distances.covariances.diagonal(columns[place]));
    covariances = new double[columns.length][];
  }

  public int[] features() {
    return features.clone();
  }

  /** Where a feature stands among them. */
  int index(int feature) {
    int index = Arrays.binarySearch(features, feature);
    if (index < 0) {
      throw new IllegalArgumentException("the feature " + feature + " is not on the shortlist");
    }
    return index;
  }

  /** A fractional panel of these features. */
  public Factor at(Point point) {
    int[] lacking =
        IntStream.of(loss.distances().columnsOf(point.support()))
            .filter(column -> covariances[Arrays.binarySearch(columns, column)] == null)
            .toArray();
    if (lacking.length > 0) {
      take(
          lacking,
          columns,
          loss.distances().covariances.block(lacking, columns, loss.workers(), loss.budget()));
    }
    Factor factor = new Factor(this);
    point.amounts().forEach(factor::add);
    return factor;
  }

  /**
   * Keeps its part of the covariances between some of its columns and others, which include all of
   * its own.
   */
  void take(int[] some, int[] others, double[][] entries) {
    int[] places =
        IntStream.of(columns).map(column -> Arrays.binarySearch(others, column)).toArray();
    for (int k = 0; k < some.length; k++) {
      double[] row = new double[columns.length];
      for (int j = 0; j < row.length; j++) {
        row[j] = entries[k][places[j]];
      }
      covariances[Arrays.binarySearch(columns, some[k])] = row;
    }
  }

  /** Not a copy. */
  double[] covariances(int place) {
    if (covariances[place] == null) {
      covariances[place] =
          loss.distances()
              .covariances
              .block(new int[] {columns[place]}, columns, loss.workers(), loss.budget())[0];
    }
    return covariances[place];
  }
}
