/** The engine's work as tasks of the job queue: from a table and a request to a result. */
@NullMarked
package org.discern.engine.tasks;

import org.jspecify.annotations.NullMarked;
