/** From what a user typed to a request: names, gene symbols, and the files that list them. */
@NullMarked
package org.discern.cli.input;

import org.jspecify.annotations.NullMarked;
