/**
 * Reads Parquet files. The footer and the pages are found here, and Apache Parquet's library
 * decodes them.
 */
@NullMarked
package org.discern.parquet;

import org.jspecify.annotations.NullMarked;
