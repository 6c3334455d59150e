/**
 * What every format shares. A reader fills a {@code Grid} of cells through a {@code GridSink}.
 * {@code Orientation} and {@code Layout} then say where the samples are, and {@code TableAssembler}
 * gives them their classes and features, emptying the grid as it goes.
 */
@NullMarked
package org.discern.importing;

import org.jspecify.annotations.NullMarked;
