/** What a cell spells: a number in the notation of its file, a missing value, or a word. */
@NullMarked
package org.discern.importing.values;

import org.jspecify.annotations.NullMarked;
