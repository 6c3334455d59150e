/** Heat maps, distances between samples, and bounds. */
@NullMarked
package org.discern.engine.report.chart;

import org.jspecify.annotations.NullMarked;
