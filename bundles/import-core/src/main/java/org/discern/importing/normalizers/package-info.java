/** The normalisers that come with Discern. They use the API alone, as a third party's do. */
@NullMarked
package org.discern.importing.normalizers;

import org.jspecify.annotations.NullMarked;
