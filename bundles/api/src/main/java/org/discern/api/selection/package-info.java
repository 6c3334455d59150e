/** Asking for a feature set, following the job, and its result. */
@Export
@Version("1.0.0")
@NullMarked
package org.discern.api.selection;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
