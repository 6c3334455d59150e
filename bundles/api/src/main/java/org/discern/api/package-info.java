/**
 * What every part of Discern shares: plug-in identity, limits on work, and errors for users.
 *
 * <p>Here and in the packages below, each interface and class says what threads may do with it. A
 * record that says nothing is immutable.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.discern.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
