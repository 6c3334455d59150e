/**
 * Discern in a program that does not use OSGi. Start with {@link org.discern.client.Discern}.
 * Requests and results are those of {@code org.discern.api}.
 */
@NullMarked
package org.discern.client;

import org.jspecify.annotations.NullMarked;
