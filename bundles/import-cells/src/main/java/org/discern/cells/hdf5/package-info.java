/** The layouts of AnnData and 10x files. Only this package loads jHDF. */
@NullMarked
package org.discern.cells.hdf5;

import org.jspecify.annotations.NullMarked;
