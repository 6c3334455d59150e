/**
 * What every format shares: opening and unpacking a file, choosing its reader, and the digest that
 * ties a result to its input.
 */
@NullMarked
package org.discern.importing;

import org.jspecify.annotations.NullMarked;
