/**
 * The queue of jobs, the folder in which they are saved, and the configuration that bounds them. A
 * job runs any task, and knows nothing of what it computes.
 */
@NullMarked
package org.discern.jobs;

import org.jspecify.annotations.NullMarked;
