package org.discern.internal.report;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.discern.api.selection.Job;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;

/**
 * A job at one moment.
 *
 * @param selection its result, if it has ended with one that can be read
 * @param problem why it has ended with none, or why that cannot be read
 */
public record JobSummary(
    long id,
    String table,
    Instant submitted,
    Job.State state,
    Progress progress,
    Optional<Selection> selection,
    Optional<Path> savedResult,
    Optional<String> problem) {}
