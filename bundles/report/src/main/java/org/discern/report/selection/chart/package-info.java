/** Heat maps, distances between samples, and bounds. */
@NullMarked
package org.discern.report.selection.chart;

import org.jspecify.annotations.NullMarked;
