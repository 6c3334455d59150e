/**
 * What an option is, and those that all kinds of result share. The front ends parse, explain and
 * complete them from these declarations, and provenance records them by the same. No contract for
 * third parties: it may change in any release.
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("0.1.0")
@NullMarked
package org.discern.internal.option;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
