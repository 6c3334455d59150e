package org.discern.audit.proof;

import org.jspecify.annotations.Nullable;

/** Why a proof does not hold. */
public final class Flaw extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Flaw(String reason, @Nullable Throwable cause) {
    super(reason, cause);
  }

  static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Flaw(reason, null);
    }
  }
}
