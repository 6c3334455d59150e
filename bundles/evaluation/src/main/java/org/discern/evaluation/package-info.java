/**
 * Takes a set to samples that had no part in choosing it: new ones, or those that a
 * cross-validation holds out. Both go through the same projection and the same classifier. Panels
 * are cross-validated by the same driver.
 */
@NullMarked
package org.discern.evaluation;

import org.jspecify.annotations.NullMarked;
