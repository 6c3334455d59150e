/** The evidence of each feature and the loss of a panel, as docs/panel-method.md defines them. */
@NullMarked
package org.discern.panel.model;

import org.jspecify.annotations.NullMarked;
