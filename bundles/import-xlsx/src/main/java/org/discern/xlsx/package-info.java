/** Excel's workbooks, streamed by fastexcel, which is not loaded until one is read. */
@NullMarked
package org.discern.xlsx;

import org.jspecify.annotations.NullMarked;
