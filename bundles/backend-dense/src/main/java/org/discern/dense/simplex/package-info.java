/**
 * The bounded dual simplex. Only this package changes a tableau's numbers; the others read them.
 */
@NullMarked
package org.discern.dense.simplex;

import org.jspecify.annotations.NullMarked;
