/**
 * The figures of the HTML reports, as lists of shapes that a template turns into SVG. Each is drawn
 * for a given width, so that its text keeps its size on a phone.
 */
@NullMarked
package org.discern.report.chart;

import org.jspecify.annotations.NullMarked;
