/** The engine's commands, and its sets as a kind of result. */
@NullMarked
package org.discern.engine.commands;

import org.jspecify.annotations.NullMarked;
