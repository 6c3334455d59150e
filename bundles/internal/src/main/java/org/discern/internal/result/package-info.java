/**
 * The result of a selection, as the engine builds it and as a saved one is read back. No contract
 * for third parties: it may change in any release.
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("0.1.0")
@NullMarked
package org.discern.internal.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
