package org.discern.supervision;

import org.discern.api.DiscernException;
import org.discern.internal.option.Frontend;
import org.jspecify.annotations.Nullable;

/** What a plug-in did that has it set aside. */
public final class PluginFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Continues the sentence "it ...". */
  final String fault;

  /** Whether it said something false, so that its earlier word is worthless too. */
  final boolean falseClaim;

  private PluginFault(String fault, boolean falseClaim, @Nullable Throwable cause) {
    super(fault, cause);
    this.fault = fault;
    this.falseClaim = falseClaim;
  }

  /** An answer that the engine has shown to be false. */
  public static PluginFault falseClaim(String fault) {
    return new PluginFault(fault, true, null);
  }

  public static PluginFault failure(String fault) {
    return new PluginFault(fault, false, null);
  }

  public static PluginFault failure(Throwable thrown) {
    String account =
        thrown instanceof DiscernException known
            ? "failed: " + known.text().spell(Frontend.COMMAND_LINE)
            : "failed with " + thrown;
    return new PluginFault(account.replace('\n', ' ').replaceFirst("\\.$", ""), false, thrown);
  }
}
