/** What the name of a column or row suggests, and finding the names that the user typed. */
@NullMarked
package org.discern.importing.names;

import org.jspecify.annotations.NullMarked;
