/** Sample sheets, and joining them to the samples of a table by name. */
@NullMarked
package org.discern.importing.samplesheet;

import org.jspecify.annotations.NullMarked;
