package org.discern.engine;

import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.SuspendedSearch;
import org.jspecify.annotations.Nullable;

/**
 * A search of a whole question that ran out of budget, for a later turn to take up.
 *
 * @param division the one that it is a part of, if the search has been divided
 */
record Bookmark(
    Installed<MipBackend> backend,
    Restriction restriction,
    MipRequest request,
    SuspendedSearch search,
    @Nullable Division division) {
  Bookmark asPart(SuspendedSearch part, Division of) {
    return new Bookmark(backend, restriction, request, part, of);
  }
}
