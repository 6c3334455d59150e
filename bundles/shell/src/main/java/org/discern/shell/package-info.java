/**
 * The commands in Karaf's shell. Their options and their work are defined elsewhere, once: this
 * package only lends them a session's streams, folder, Ctrl-C and Tab key.
 */
@NullMarked
package org.discern.shell;

import org.jspecify.annotations.NullMarked;
