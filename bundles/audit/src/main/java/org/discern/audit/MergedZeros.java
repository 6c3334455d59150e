package org.discern.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.discern.api.table.Feature;

/**
 * A sparse feature's samples, in which those of one class and batch that are 0 count as one. They
 * have the same scores, so their weights and slopes can be added, and time follows the other
 * values.
 */
final class MergedZeros {
  private final PanelLoss loss;
  private final double[][] descent;
  private final int[] sampleOfRow;
  private final Map<Integer, Cell> cells = new TreeMap<>();

  /** The samples of one class in one batch, together. */
  private static final class Cell {
    int samples;
    double weight;
    final double[] descent;

    Cell(int classes) {
      descent = new double[classes];
    }

    void add(int count, double ownWeight, double[] ownDescent, int sign) {
      samples += sign * count;
      weight += sign * ownWeight;
      for (int c = 0; c < descent.length; c++) {
        descent[c] += sign * ownDescent[c];
      }
    }
  }

  /** The samples with their values, and how fast the loss falls as each of their scores rises. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  record Column(PanelLoss loss, double[] values, double[][] descent) {}

  MergedZeros(PanelLoss loss, double[][] descent) {
    this.loss = loss;
    this.descent = descent;
    sampleOfRow = new int[loss.rows[loss.rows.length - 1] + 1];
    Arrays.fill(sampleOfRow, -1);
    for (int i = 0; i < loss.rows.length; i++) {
      sampleOfRow[loss.rows[i]] = i;
      cells
          .computeIfAbsent(loss.cellOf(i), any -> new Cell(loss.classes.size()))
          .add(1, loss.weight(i), descent[i], 1);
    }
  }

  Column of(Feature feature) {
    Map<Integer, Cell> zeros = new HashMap<>();
    cells.forEach(
        (number, all) ->
            zeros
                .computeIfAbsent(number, any -> new Cell(all.descent.length))
                .add(all.samples, all.weight, all.descent, 1));
    int most = feature.stored() + cells.size();
    int[] cellOf = new int[most];
    double[] weights = new double[most];
    double[] values = new double[most];
    double[][] slopes = new double[most][];
    int count = 0;
    for (int j = 0; j < feature.stored(); j++) {
      int row = feature.storedSample(j);
      int i = row < sampleOfRow.length ? sampleOfRow[row] : -1;
      if (i >= 0) {
        cellOf[count] = loss.cellOf(i);
        weights[count] = loss.weight(i);
        values[count] = feature.storedValue(j);
        slopes[count++] = descent[i];
        Objects.requireNonNull(zeros.get(loss.cellOf(i))).add(1, loss.weight(i), descent[i], -1);
      }
    }
    for (Map.Entry<Integer, Cell> cell : zeros.entrySet()) {
      if (cell.getValue().samples > 0) {
        cellOf[count] = cell.getKey();
        weights[count] = cell.getValue().weight;
        slopes[count++] = cell.getValue().descent;
      }
    }
    return new Column(
        loss.of(Arrays.copyOf(cellOf, count), Arrays.copyOf(weights, count)),
        Arrays.copyOf(values, count),
        Arrays.copyOf(slopes, count));
  }
}
