package org.discern.dense.branching;

import org.discern.dense.simplex.BasicVariables;
import org.discern.dense.simplex.Tableau;

/**
 * One side of a basic column's fractional value.
 *
 * @param position the column's, among the basic variables
 * @param key under which its pseudo-cost is learnt
 * @param distance to the nearest whole value on that side, in the steepest-edge norm
 * @param size the gain for a pseudo-cost of 1
 * @param gain the expected rise of the bound
 */
public record Branch(int position, boolean up, int key, double distance, double size, double gain) {
  /** Restricts the tableau for which it was made, or a copy of that. */
  public void restrict(Tableau tableau) {
    BasicVariables basic = tableau.basic();
    double value = basic.value(position);
    tableau.restrict(
        position,
        up ? Math.ceil(value) : basic.lower(position),
        up ? basic.upper(position) : Math.floor(value));
  }
}
