package org.discern.ojalgo;

import java.math.BigDecimal;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.discern.internal.lp.HeapLimit;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Programs in ojAlgo's terms. */
final class Models {
  /** A coefficient is an entry of a hash map. */
  private static final int BYTES_AN_ENTRY = 64;

  private static final int WORK_AN_ENTRY = 200;
  private static final int WORK_A_MODEL = 20_000;
  private static final BigDecimal MINUS_ONE = BigDecimal.ONE.negate();

  private Models() {}

  /** Options without the library's own limits, which would end a long search unasked. */
  static Optimisation.Options options() {
    Optimisation.Options options = new Optimisation.Options();
    options.time_abort = Long.MAX_VALUE;
    options.time_suffice = Long.MAX_VALUE;
    return options;
  }

  static double tableauCells(LinearProgram program) {
    return (program.rows().size() + 2.0) * (program.rows().size() + 1.0 + program.columns());
  }

  /** Refuses a program unless its model and its tableau fit. */
  static void requireRoom(LinearProgram program) {
    long entries = program.rows().stream().mapToLong(Models::entries).sum();
    HeapLimit.require(
        (double) bytes(program.rows().size(), program.columns(), entries),
        OjAlgoBackend.ID,
        program);
  }

  /** The memory of a model and its tableau. */
  static long bytes(long rows, int columns, long entries) {
    return BYTES_AN_ENTRY * entries + Double.BYTES * (rows + 2) * (rows + 1 + columns);
  }

  /** The model, with each row named by its index, or empty if the budget runs out. */
  static Optional<ExpressionsBasedModel> of(
      LinearProgram program, Optimisation.Options options, Budget budget) {
    ExpressionsBasedModel model = columns(program, options);
    budget.spend(WORK_A_MODEL + 5L * WORK_AN_ENTRY * program.columns());
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.rows().get(i);
      if (!budget.spend(WORK_AN_ENTRY * entries(row))) {
        return Optional.empty();
      }
      Expression sum = model.newExpression(Integer.toString(i)).lower(row.demand());
      row.plus().stream().forEach(j -> sum.set(j, BigDecimal.ONE));
      row.minus().stream().forEach(j -> sum.set(j, MINUS_ONE));
    }
    return Optional.of(model);
  }

  /**
   * The model that the library branches on. It has no rows, which only the nodes' LPs need: the
   * library would copy them for each node, and take seconds over them that cannot be cut short.
   */
  static ExpressionsBasedModel tree(LinearProgram program, Optimisation.Options options) {
    ExpressionsBasedModel model = columns(program, options);
    model.getVariables().forEach(variable -> variable.setInteger(true));
    // A node with every variable fixed would be accepted without an LP, so one never is.
    model.addVariable().lower(0).upper(1);
    // A variable that occurs in no expression would be fixed.
    Expression mention = model.addExpression();
    model.getVariables().forEach(variable -> mention.set(variable, BigDecimal.ONE));
    return model;
  }

  private static ExpressionsBasedModel columns(
      LinearProgram program, Optimisation.Options options) {
    ExpressionsBasedModel model = new ExpressionsBasedModel(options);
    for (int j = 0; j < program.columns(); j++) {
      model.addVariable().lower(program.lower(j)).upper(program.upper(j)).weight(program.cost(j));
    }
    return model;
  }

  private static long entries(Row row) {
    return (long) row.plus().cardinality() + row.minus().cardinality();
  }
}
