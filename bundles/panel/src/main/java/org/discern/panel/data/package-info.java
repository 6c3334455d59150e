/**
 * A table as the panel's mathematics sees it: samples in a canonical order, and their values that
 * are not zero.
 */
@NullMarked
package org.discern.panel.data;

import org.jspecify.annotations.NullMarked;
