package org.discern.panel.result;

import java.time.Duration;
import java.util.Optional;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.RunContext;

/**
 * A panel and what only its caller knows about it: all that a saved panel holds.
 *
 * @param costsFile as the user named it
 */
public record PanelRun(
    PanelResult panel, RunContext context, Duration readTime, Optional<String> costsFile) {
  /** The options that ask for this panel again. */
  public OptionValues options() {
    return PanelOptions.values(panel.request()).with(PanelOptions.COSTS, costsFile.orElse(null));
  }
}
