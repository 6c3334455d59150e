/**
 * Runs any discretizer over a table and keeps the features with two levels or more. It is a bundle
 * apart from the discretizers, so that they can go while the engine and its jobs stay.
 */
@NullMarked
package org.discern.filter;

import org.jspecify.annotations.NullMarked;
