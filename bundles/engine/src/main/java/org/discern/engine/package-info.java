/**
 * The engine's services. The packages below this one hold the mathematics, and the supervision of
 * the plug-ins that it calls.
 *
 * <p>It trusts no plug-in. A set is kept only after a recount over all pairs, and an LP bound only
 * as recomputed from the duals in integers. The one thing taken on a backend's word is that a
 * finished MIP search, of a program that the engine built itself, found nothing.
 */
@NullMarked
package org.discern.engine;

import org.jspecify.annotations.NullMarked;
