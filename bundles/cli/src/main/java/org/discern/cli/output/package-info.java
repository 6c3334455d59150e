/** Where a result goes: standard output, and files that are replaced whole or not at all. */
@NullMarked
package org.discern.cli.output;

import org.jspecify.annotations.NullMarked;
