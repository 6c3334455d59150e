/** What held-out samples show of a panel: its score with an interval, and its calibration. */
@NullMarked
package org.discern.panel.heldout;

import org.jspecify.annotations.NullMarked;
