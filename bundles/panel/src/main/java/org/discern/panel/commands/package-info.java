/** The command panel, and panels as a kind of result that can be applied and cross-validated. */
@NullMarked
package org.discern.panel.commands;

import org.jspecify.annotations.NullMarked;
