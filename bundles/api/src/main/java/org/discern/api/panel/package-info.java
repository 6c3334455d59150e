/** Asking for a panel of a given size, its result, and classifying new samples with it. */
@Export
@Version("1.1.0")
@NullMarked
package org.discern.api.panel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
