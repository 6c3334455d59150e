/** The engine. */
@NullMarked
package org.discern.engine;

import org.jspecify.annotations.NullMarked;
