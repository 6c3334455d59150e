/** The commands that read a table without searching, alone or against a saved result. */
@NullMarked
package org.discern.cli.table;

import org.jspecify.annotations.NullMarked;
