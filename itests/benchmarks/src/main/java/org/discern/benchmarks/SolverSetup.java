package org.discern.benchmarks;

import java.util.List;

/** A way to solve a table. */
enum SolverSetup {
  AUTO("auto"),
  PAPER("paper", "--method", "paper"),
  SCIP("scip", "--method", "full-mip", "--mip", "scip"),
  CP_SAT("cp-sat", "--method", "full-mip", "--mip", "cp-sat");

  private final String id;
  private final String options;

  SolverSetup(String id, String... options) {
    this.id = id;
    this.options = String.join(" ", options);
  }

  List<String> options() {
    return options.isEmpty() ? List.of() : List.of(options.split(" "));
  }

  /** Whether it is a general solver on the whole programs. */
  boolean peer() {
    return this == SCIP || this == CP_SAT;
  }

  @Override
  public String toString() {
    return id;
  }
}
