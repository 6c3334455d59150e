package org.discern.api.backend;

import java.util.List;

/**
 * A simplex basis, as a hint for solving a similar program. A backend may ignore it, and must cope
 * with one that does not fit.
 *
 * @param columns the basic columns
 * @param rows as many rows, whose surplus is not basic
 */
public record Basis(List<Integer> columns, List<Integer> rows) {
  /** No hint. */
  public static final Basis NONE = new Basis(List.of(), List.of());

  public Basis {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }
}
