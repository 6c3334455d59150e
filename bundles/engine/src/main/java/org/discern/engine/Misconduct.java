package org.discern.engine;

/** A plug-in's answer that the engine has shown to be false. */
final class Misconduct extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Continues the sentence "it ...". */
  final String fault;

  Misconduct(String fault) {
    super(fault);
    this.fault = fault;
  }
}
