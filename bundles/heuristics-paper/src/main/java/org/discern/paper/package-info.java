/**
 * The methods of Naeni and Salehipour, "Heuristic solutions for the (α, β)-k feature set problem":
 * their two algorithms, and the whole integer program that they compare them with. Steps and
 * sections are numbered as in the paper.
 */
@NullMarked
package org.discern.paper;

import org.jspecify.annotations.NullMarked;
