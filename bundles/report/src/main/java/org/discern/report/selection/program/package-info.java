/** An integer program as an LP or MPS file. */
@NullMarked
package org.discern.report.selection.program;

import org.jspecify.annotations.NullMarked;
