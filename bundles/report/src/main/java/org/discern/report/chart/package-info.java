/**
 * Charts that any report can use, and the canvas on which others are drawn. A drawing is a list of
 * shapes, and no markup.
 */
@NullMarked
package org.discern.report.chart;

import org.jspecify.annotations.NullMarked;
