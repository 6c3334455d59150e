/** The commands that search for feature sets, or export that problem. */
@NullMarked
package org.discern.cli.selection;

import org.jspecify.annotations.NullMarked;
