/** Turning each feature into a few levels. */
@Export
@Version("1.0.0")
@NullMarked
package org.discern.api.discretize;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
