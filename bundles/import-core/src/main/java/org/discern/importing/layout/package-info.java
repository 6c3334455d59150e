/** Where a grid has its samples, their names and their classes. */
@NullMarked
package org.discern.importing.layout;

import org.jspecify.annotations.NullMarked;
