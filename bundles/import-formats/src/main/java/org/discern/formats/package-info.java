/** The text formats of genomics and machine learning, each known by how its content starts. */
@NullMarked
package org.discern.formats;

import org.jspecify.annotations.NullMarked;
