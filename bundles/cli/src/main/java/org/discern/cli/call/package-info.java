/** Commands that a program calls with data: as jobs that last, and for the Python client. */
@NullMarked
package org.discern.cli.call;

import org.jspecify.annotations.NullMarked;
