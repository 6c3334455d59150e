/**
 * The queue on which every kind of job runs. It knows nothing of what a task computes. No contract
 * for third parties: it may change in any release.
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("0.1.0")
@NullMarked
package org.discern.internal.jobs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
