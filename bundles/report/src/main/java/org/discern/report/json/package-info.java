/** JSON for any kind of result: its layout, its binding to records, its checksum and provenance. */
@NullMarked
package org.discern.report.json;

import org.jspecify.annotations.NullMarked;
