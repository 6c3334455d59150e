/** The program of a worker JVM, and the only code that touches OR-Tools. It never runs in OSGi. */
@NullMarked
package org.discern.ortools.worker;

import org.jspecify.annotations.NullMarked;
