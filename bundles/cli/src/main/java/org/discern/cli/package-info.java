/**
 * The service that runs command lines, and the list of commands. The commands touch only the
 * console that they are given, so that the launcher and a shell can share them.
 */
@NullMarked
package org.discern.cli;

import org.jspecify.annotations.NullMarked;
