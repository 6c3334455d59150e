/**
 * Linear and integer programs, and the solvers for them. Nothing here knows of samples.
 *
 * <p>A call carries all that it needs, so a backend can be swapped between any two calls.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.discern.api.backend;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
