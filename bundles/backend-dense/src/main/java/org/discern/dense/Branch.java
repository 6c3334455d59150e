package org.discern.dense;

/**
 * One side of a basic column's fractional value.
 *
 * @param position the column's, among the basic variables
 * @param key under which its pseudo-cost is learnt
 * @param distance to the nearest whole value on that side, in the steepest-edge norm
 * @param size the gain for a pseudo-cost of 1
 * @param gain the expected rise of the bound
 */
record Branch(int position, boolean up, int key, double distance, double size, double gain) {
  /** Restricts the tableau for which it was made, or a copy of that. */
  void restrict(Tableau tableau) {
    double value = tableau.value[position];
    tableau.restrict(
        position,
        up ? Math.ceil(value) : tableau.floor[position],
        up ? tableau.ceiling[position] : Math.floor(value));
  }
}
