/**
 * Supervises plug-ins: which are installed, which a job may use, calls to them on watched threads,
 * and setting aside one that fails. It knows nothing of what they compute.
 */
@NullMarked
package org.discern.engine.plugins;

import org.jspecify.annotations.NullMarked;
