/**
 * The configuration {@code org.discern}: its keys, and the values in force. No contract for third
 * parties: it may change in any release.
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("0.1.0")
@NullMarked
package org.discern.internal.config;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
