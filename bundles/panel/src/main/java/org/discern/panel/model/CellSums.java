package org.discern.panel.model;

import java.util.Arrays;
import org.discern.api.table.Feature;
import org.discern.panel.data.SampleSet;

/**
 * The count, sum and sum of squares of a column's values in each class of each batch, measured from
 * one of the values so that little cancels.
 */
final class CellSums {
  final double origin;
  final int[] known;
  final double[] sums;
  final double[] squares;
  double least = Double.POSITIVE_INFINITY;
  double greatest = Double.NEGATIVE_INFINITY;

  /** That of the sums: 1, or a power of two that keeps extreme squares from overflow and from 0. */
  double unit = 1;

  private final SampleSet set;

  /** One pass over the stored values, each held between two limits. */
  CellSums(SampleSet set, Feature column, double low, double high) {
    this.set = set;
    int cells = set.cellCount();
    origin = column.sparse() ? clip(0, low, high) : clip(first(column), low, high);
    int[] missing = new int[cells];
    sums = new double[cells];
    squares = new double[cells];
    int seen = add(column, low, high, missing);
    if (seen < set.size()) {
      least = Math.min(least, origin);
      greatest = Math.max(greatest, origin);
    }
    double range = greatest / 2 - least / 2;
    if (range > 0 && Double.isFinite(range) && Math.abs(Math.getExponent(range)) > 300) {
      unit = Math.scalb(1.0, Math.getExponent(range));
      Arrays.fill(sums, 0);
      Arrays.fill(squares, 0);
      add(column, low, high, new int[cells]);
    }
    known = new int[cells];
    Arrays.setAll(known, cell -> set.cellSize(cell) - missing[cell]);
  }

  private int add(Feature column, double low, double high, int[] missing) {
    int seen = 0;
    double lowest = least;
    double highest = greatest;
    double scale = 1 / unit;
    for (int j = 0, stored = column.stored(); j < stored; j++) {
      int cell = set.cellOfRow(column.storedSample(j));
      if (cell < missing.length) {
        seen++;
        double value = clip(column.storedValue(j), low, high);
        if (Double.isNaN(value)) {
          missing[cell]++;
        } else {
          lowest = value < lowest ? value : lowest;
          highest = value > highest ? value : highest;
          double excess = (value - origin) * scale;
          sums[cell] += excess;
          squares[cell] += excess * excess;
        }
      }
    }
    least = lowest;
    greatest = highest;
    return seen;
  }

  private double first(Feature column) {
    for (int j = 0; j < column.stored(); j++) {
      if (set.cellOfRow(j) < set.cellCount() && Double.isFinite(column.storedValue(j))) {
        return column.storedValue(j);
      }
    }
    return 0;
  }

  private static double clip(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  /** With the samples' weights, over the values that are not missing. */
  double mean(double[] ofCells) {
    double sum = 0;
    double weight = 0;
    for (int cell = 0; cell < known.length; cell++) {
      double each = known[cell] == 0 ? 0 : set.cellWeight(cell) / set.cellSize(cell);
      sum += each * ofCells[cell];
      weight += each * known[cell];
    }
    return sum == 0 ? 0 : sum / weight;
  }

  double deviation() {
    return unit * Math.sqrt(Math.max(0, mean(squares) - mean(sums) * mean(sums)));
  }

  /** The greatest of the classes' plain means. */
  double highestMean() {
    double highest = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < set.classCount(); c++) {
      double sum = 0;
      int count = 0;
      for (int cell = c; cell < known.length; cell += set.classCount()) {
        sum += sums[cell];
        count += known[cell];
      }
      highest = count == 0 ? highest : Math.max(highest, origin + unit * (sum / count));
    }
    return highest;
  }
}
