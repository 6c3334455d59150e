/**
 * The service that finds panels: a request becomes a problem, which is searched, bounded and
 * explained.
 */
@NullMarked
package org.discern.panel;

import org.jspecify.annotations.NullMarked;
