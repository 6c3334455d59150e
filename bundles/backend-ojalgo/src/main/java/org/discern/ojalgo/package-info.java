/**
 * The LP and MIP backend on ojAlgo. The bundle holds a private copy of the library, so its static
 * settings are ours to change.
 */
@NullMarked
package org.discern.ojalgo;

import org.jspecify.annotations.NullMarked;
