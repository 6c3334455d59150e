/**
 * How the tools of the field write their tables. Each class, or row of a table in a class, knows
 * one tool by several signs, and edits the grid so that it holds what the tool meant. To add a
 * tool, write such a class and list it in {@code Conventions}.
 */
@NullMarked
package org.discern.importing.conventions;

import org.jspecify.annotations.NullMarked;
