/** What a reading tells the user (guesses, warnings and refusals), and the limits that it keeps. */
@NullMarked
package org.discern.importing.diagnostics;

import org.jspecify.annotations.NullMarked;
