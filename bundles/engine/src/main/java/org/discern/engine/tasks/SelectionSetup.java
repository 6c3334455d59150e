package org.discern.engine.tasks;

import org.discern.api.selection.SelectionRequest;
import org.discern.engine.plugins.PluginChoice;
import org.discern.engine.plugins.Whiteboard;
import org.discern.internal.config.Limits;
import org.discern.internal.config.Settings;
import org.discern.internal.coverage.Coverage;
import org.discern.internal.table.CandidateFilter;

/**
 * All that a selection needs but its table. It is fixed when the job is submitted.
 *
 * @param request with its defaults filled in, as the result records it
 */
public record SelectionSetup(
    Whiteboard whiteboard,
    CandidateFilter filter,
    Coverage coverage,
    SelectionRequest request,
    PluginChoice plugins,
    Limits limits) {
  /** Fills in the defaults, and refuses a request that names a plug-in that is not there. */
  public static SelectionSetup of(
      Whiteboard whiteboard,
      CandidateFilter filter,
      Coverage coverage,
      SelectionRequest asked,
      Settings settings) {
    PluginChoice plugins =
        whiteboard.choose(settings, asked.discretizer(), asked.method(), asked.lp(), asked.mip());
    Limits limits = settings.limits(asked.timeLimit(), asked.workLimit(), asked.threads());
    SelectionRequest.Builder filled =
        asked.toBuilder()
            .discretizer(plugins.discretizer())
            .method(plugins.method())
            .lp(plugins.lp().id())
            .mip(plugins.mip().id())
            .timeLimit(limits.time())
            .threads(limits.threads());
    limits.work().ifPresent(filled::workLimit);
    return new SelectionSetup(whiteboard, filter, coverage, filled.build(), plugins, limits);
  }

  SelectionSetup onOneThread(CandidateFilter ownFilter) {
    return new SelectionSetup(
        whiteboard,
        ownFilter,
        coverage,
        request.toBuilder().threads(1).build(),
        plugins,
        new Limits(limits.time(), limits.work(), 1));
  }
}
