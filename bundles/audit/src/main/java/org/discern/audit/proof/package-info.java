/** Checks the certificate of a search in whole numbers. docs/proofs.md states its rules. */
@NullMarked
package org.discern.audit.proof;

import org.jspecify.annotations.NullMarked;
