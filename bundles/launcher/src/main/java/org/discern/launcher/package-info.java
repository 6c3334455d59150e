/**
 * Runs one command on an embedded Felix. It lives outside the framework, so it shares only the
 * JDK's types with the bundles.
 */
@NullMarked
package org.discern.launcher;

import org.jspecify.annotations.NullMarked;
