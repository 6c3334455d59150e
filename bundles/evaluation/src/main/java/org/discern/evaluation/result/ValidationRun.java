package org.discern.evaluation.result;

import java.util.List;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;

/**
 * What a cross-validation of any kind ran on, and how it went.
 *
 * @param protocol as it was run, with fewer folds than were asked for if the samples allow no more
 * @param complete false if it was interrupted, or lost a plug-in that it needs
 * @param warnings what the user should know, each a full sentence
 */
public record ValidationRun(
    Protocol protocol,
    Origin origin,
    Samples samples,
    int featuresRead,
    boolean complete,
    List<String> warnings) {}
