/** Runs the built tarball as its users do: as a process, on files. */
@NullMarked
package org.discern.itests;

import org.jspecify.annotations.NullMarked;
