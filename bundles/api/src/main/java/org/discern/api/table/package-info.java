/** Tables of samples and features, and the services that read them from files. */
@Export
@Version("1.3.0")
@NullMarked
package org.discern.api.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
