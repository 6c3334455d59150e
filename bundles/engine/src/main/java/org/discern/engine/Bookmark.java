package org.discern.engine;

import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.SuspendedSearch;

/** A search of a whole question that ran out of budget, for a later turn to take up. */
record Bookmark(
    Installed<MipBackend> backend,
    Restriction restriction,
    MipRequest request,
    SuspendedSearch search) {}
