package org.discern.panel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.SparseVector;
import org.discern.panel.data.Variable;

/**
 * What one variable says for each class: for each of its columns, slope × z + intercept. Only the
 * differences between classes matter, so both are held less those of the last class. Immutable.
 */
public final class Evidence {
  /** Without it, a feature that happens to vary little within its classes would outweigh all. */
  private static final double SHARE_OF_BETWEEN = 0.2;

  private static final double LEAST_VARIANCE = 0.001;

  /** Class means this close are equal, as the two categories of a feature make them. */
  private static final double TIE = 1e-6;

  final Column[] columns;
  final double[][] slopes;
  final double[][] intercepts;
  private final Variable variable;
  private boolean varies;
  private double strength;
  private int markerClass;
  private int markerColumn;
  private long values;

  public Evidence(SampleSet samples, Variable variable) {
    this.variable = variable;
    int[] categories = variable.categories(samples);
    int last = samples.classCount() - 1;
    double share = variable.feature().nominal() ? (categories.length - 1.0) / categories.length : 1;
    columns = new Column[categories.length];
    slopes = new double[categories.length][last];
    intercepts = new double[categories.length][last];
    for (int k = 0; k < columns.length; k++) {
      SparseVector raw = variable.values(samples, categories[k]);
      Column column = new Column(samples, raw, categories[k]);
      double precision =
          share / (column.within() + SHARE_OF_BETWEEN * column.between() + LEAST_VARIANCE);
      weigh(column, precision, slopes[k], intercepts[k]);
      columns[k] = column;
      varies |= raw.varies();
      strength += precision * column.between();
      values += column.samples.length + samples.batchCount();
    }
    findMarker(samples.classCount());
  }

  private static void weigh(Column column, double precision, double[] slopes, double[] intercepts) {
    double reference = column.classMean(slopes.length);
    for (int c = 0; c < slopes.length; c++) {
      double mean = column.classMean(c);
      slopes[c] = precision * (mean - reference);
      intercepts[c] = precision * (reference * reference - mean * mean) / 2;
    }
  }

  private void findMarker(int classes) {
    for (int c = 0; c < classes; c++) {
      for (int k = 0; k < columns.length; k++) {
        if (columns[k].classMean(c) > columns[markerColumn].classMean(markerClass) + TIE) {
          markerClass = c;
          markerColumn = k;
        }
      }
    }
  }

  public Variable variable() {
    return variable;
  }

  /** None for a nominal feature that is missing everywhere. */
  public List<Column> columns() {
    return List.of(columns);
  }

  public boolean varies() {
    return varies;
  }

  /** How well it tells the classes apart alone. */
  public double strength() {
    return strength;
  }

  /** The class in which it is highest. */
  public int markerClass() {
    return markerClass;
  }

  /** The column that is highest in that class. */
  public Optional<Column> markerColumn() {
    return columns.length == 0 ? Optional.empty() : Optional.of(columns[markerColumn]);
  }

  /** A multiple of it, as something to add to scores. */
  List<Scores.Term> terms(double factor) {
    List<Scores.Term> terms = new ArrayList<>();
    for (int k = 0; k < columns.length; k++) {
      terms.add(new Scores.Term(columns[k], slopes[k], intercepts[k], factor));
    }
    return terms;
  }

  /** Its first column gives no sample more than this for or against any class. */
  double greatest() {
    double reach = columns[0].reach();
    double greatest = 0;
    for (int c = 0; c < slopes[0].length; c++) {
      greatest = Math.max(greatest, Math.abs(slopes[0][c]) * reach + Math.abs(intercepts[0][c]));
    }
    return greatest;
  }

  /** How many numbers a product with it reads. */
  public long values() {
    return values;
  }
}
