package org.discern.api.selection;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * A moment in a job.
 *
 * @param best the phase's quantity (α, k or β) in the best set so far
 * @param bound the value that no set can beat
 * @param elapsed the time since solving began
 */
public record Progress(Phase phase, OptionalInt best, OptionalInt bound, Duration elapsed) {}
