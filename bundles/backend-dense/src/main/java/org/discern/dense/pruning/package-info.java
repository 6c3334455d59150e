/**
 * What closes a node that its LP bound alone would leave open: cuts, the group relaxation and
 * enumeration.
 */
@NullMarked
package org.discern.dense.pruning;

import org.jspecify.annotations.NullMarked;
