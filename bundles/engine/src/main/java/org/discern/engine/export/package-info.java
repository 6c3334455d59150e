/** The integer programs under names that other solvers take. */
@NullMarked
package org.discern.engine.export;

import org.jspecify.annotations.NullMarked;
