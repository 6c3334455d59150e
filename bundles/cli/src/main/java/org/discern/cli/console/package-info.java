/** What a command prints: results, messages and progress. */
@NullMarked
package org.discern.cli.console;

import org.jspecify.annotations.NullMarked;
