package org.discern.engine.result;

import java.util.List;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.discern.api.search.Question;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The integer program for the least k or the greatest β, with every pair a row, under names that
 * any solver takes. Its rows are made as they are read, so it may be far larger than memory.
 */
@ProviderType
public interface Formulation {
  /**
   * A feature's 0/1 column.
   *
   * @param position its number in the frame and the rows
   */
  record Variable(int position, String name, String feature) {}

  record Constraint(String name, Row row) {}

  /** The α and the least β that are demanded, and the limit on size. */
  Question question();

  /** Under which the optimum of the program is that of the table. */
  Conditions conditions();

  /** Whether the program minimises -β, which is then its last column, and not the size. */
  boolean seeksBeta();

  /** What the user should know about the program, each a full sentence. */
  List<String> warnings();

  /** The features' columns, in the table's order. */
  List<Variable> variables();

  /** The costs and the bounds of all columns, with no rows. */
  LinearProgram frame();

  /**
   * The rows, the same each time.
   *
   * @throws DiscernException while they are read, if the export was cancelled
   */
  Stream<Constraint> constraints();
}
