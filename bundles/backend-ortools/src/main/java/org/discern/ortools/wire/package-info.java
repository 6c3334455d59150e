/**
 * What the bundle and its workers say to each other. Both ends come from one build, so the format
 * has no version. It depends on the JDK alone.
 */
@NullMarked
package org.discern.ortools.wire;

import org.jspecify.annotations.NullMarked;
