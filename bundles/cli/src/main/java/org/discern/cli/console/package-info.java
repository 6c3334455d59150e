/** What a command prints: messages, progress and exit codes. */
@NullMarked
package org.discern.cli.console;

import org.jspecify.annotations.NullMarked;
