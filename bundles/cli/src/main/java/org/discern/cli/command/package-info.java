/** What a command is: its syntax, and the context in which it runs. */
@NullMarked
package org.discern.cli.command;

import org.jspecify.annotations.NullMarked;
