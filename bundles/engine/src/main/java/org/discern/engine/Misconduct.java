package org.discern.engine;

import org.discern.api.DiscernException;
import org.jspecify.annotations.Nullable;

/** What a plug-in did that has it set aside. */
final class Misconduct extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Continues the sentence "it ...". */
  final String fault;

  /** Whether it said something false, so that its earlier word is worthless too. */
  final boolean lie;

  private Misconduct(String fault, boolean lie, @Nullable Throwable cause) {
    super(fault, cause);
    this.fault = fault;
    this.lie = lie;
  }

  /** An answer that the engine has shown to be false. */
  static Misconduct lie(String fault) {
    return new Misconduct(fault, true, null);
  }

  static Misconduct failure(String fault) {
    return new Misconduct(fault, false, null);
  }

  static Misconduct failure(Throwable thrown) {
    String account =
        thrown instanceof DiscernException
            ? "failed: " + thrown.getMessage()
            : "failed with " + thrown;
    return new Misconduct(account.replace('\n', ' ').replaceFirst("\\.$", ""), false, thrown);
  }
}
