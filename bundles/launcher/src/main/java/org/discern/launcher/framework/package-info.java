/**
 * Starting Discern's bundles on an embedded Felix, for both the command and the Java client. No
 * contract for third parties: it may change in any release.
 */
@NullMarked
package org.discern.launcher.framework;

import org.jspecify.annotations.NullMarked;
