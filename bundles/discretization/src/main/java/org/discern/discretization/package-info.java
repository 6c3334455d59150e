/**
 * The discretizers, which choose one feature's cuts, and the filter that runs any discretizer over
 * a table and keeps the features with two levels or more.
 */
@NullMarked
package org.discern.discretization;

import org.jspecify.annotations.NullMarked;
