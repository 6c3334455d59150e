/** An integer program in the LP and MPS formats that other solvers read. */
@NullMarked
package org.discern.report.program;

import org.jspecify.annotations.NullMarked;
