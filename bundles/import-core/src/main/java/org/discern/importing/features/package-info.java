/** Which variables are features, and their values. */
@NullMarked
package org.discern.importing.features;

import org.jspecify.annotations.NullMarked;
