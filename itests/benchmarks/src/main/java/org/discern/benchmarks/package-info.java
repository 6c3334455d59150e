/**
 * Benchmarks, which {@code mvn verify} compiles but never runs. Those of the kernels sit in the
 * kernels' own packages, to reach their private classes.
 */
@NullMarked
package org.discern.benchmarks;

import org.jspecify.annotations.NullMarked;
