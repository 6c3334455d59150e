/** On the class path of every module's tests, where JUnit finds it as a service. Not shipped. */
@NullMarked
package org.discern.skips;

import org.jspecify.annotations.NullMarked;
