/**
 * Heuristics, and what the engine lends them.
 *
 * <p>Every phase of a job comes down to one kind of question: is there a set of at most so many
 * features that meets α and β? That is a set multicover with a row for each pair of samples.
 * Features are numbered from 0, in an order that does not depend on the table's.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.discern.api.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
