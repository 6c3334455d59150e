/** The service through which front ends find the commands of all bundles. */
@NullMarked
package org.discern.commands;

import org.jspecify.annotations.NullMarked;
