package org.discern.engine.search;

import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.SuspendedSearch;
import org.discern.supervision.InstalledPlugin;
import org.jspecify.annotations.Nullable;

/**
 * A search of a whole question that ran out of budget, for a later run to take up.
 *
 * @param division the one that it is a part of, if the search has been divided
 */
record Checkpoint(
    InstalledPlugin<MipBackend> backend,
    Restriction restriction,
    MipRequest request,
    SuspendedSearch search,
    @Nullable DividedSearch division) {
  Checkpoint asPart(SuspendedSearch part, DividedSearch of) {
    return new Checkpoint(backend, restriction, request, part, of);
  }
}
