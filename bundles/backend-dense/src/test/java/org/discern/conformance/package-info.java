/** What every LP and MIP backend must do, as abstract tests that depend on the API alone. */
@NullMarked
package org.discern.conformance;

import org.jspecify.annotations.NullMarked;
