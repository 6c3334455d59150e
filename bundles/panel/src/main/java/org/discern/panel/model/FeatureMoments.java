package org.discern.panel.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;

/**
 * The moments of one variable: of its one column or, if it is nominal, of one for each category.
 * Immutable.
 */
public final class FeatureMoments {
  /** Class means this close are equal, as the two categories of a feature make them. */
  private static final double TIE = 1e-6;

  private final Variable variable;
  private final List<Moments> columns;
  private boolean varies;
  private int markerClass;
  private int markerColumn;

  public FeatureMoments(SampleSet samples, Variable variable) {
    this.variable = variable;
    int[] categories = variable.categories(samples);
    Moments[] all = new Moments[categories.length];
    Arrays.setAll(all, k -> new Moments(samples, variable, categories[k]));
    columns = List.of(all);
    for (int c = 0; c < samples.classCount(); c++) {
      for (int k = 0; k < all.length; k++) {
        varies |= all[k].varies();
        if (all[k].classMean(c) > all[markerColumn].classMean(markerClass) + TIE) {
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
  public List<Moments> columns() {
    return columns;
  }

  /** Of two categories, the second says nothing more. */
  List<Moments> tellingColumns() {
    return columns.size() == 2 ? columns.subList(0, 1) : columns;
  }

  public boolean varies() {
    return varies;
  }

  /** How well it tells the classes apart alone. */
  public double strength() {
    return tellingColumns().stream()
        .mapToDouble(column -> column.between() / column.guardedVariance())
        .sum();
  }

  /** The class in which it is highest. */
  public int markerClass() {
    return markerClass;
  }

  /** The column that is highest in that class. */
  public Optional<Moments> markerColumn() {
    return columns.isEmpty() ? Optional.empty() : Optional.of(columns.get(markerColumn));
  }
}
