/** The CSV and TSV reader. */
@NullMarked
package org.discern.delimited;

import org.jspecify.annotations.NullMarked;
