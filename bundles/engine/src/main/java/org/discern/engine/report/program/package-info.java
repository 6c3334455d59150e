/** An integer program as an LP or MPS file. */
@NullMarked
package org.discern.engine.report.program;

import org.jspecify.annotations.NullMarked;
