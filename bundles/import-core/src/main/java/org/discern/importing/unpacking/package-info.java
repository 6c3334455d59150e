/** From stored bytes to text: digesting, decompressing and decoding. */
@NullMarked
package org.discern.importing.unpacking;

import org.jspecify.annotations.NullMarked;
