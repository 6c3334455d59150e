/** The commands that show and change the installation's state: plug-ins, defaults and jobs. */
@NullMarked
package org.discern.cli.admin;

import org.jspecify.annotations.NullMarked;
