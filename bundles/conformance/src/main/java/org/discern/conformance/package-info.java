/**
 * What every plug-in must do, as abstract JUnit tests that depend on the API alone. Extend the
 * contract of your plug-in's kind, and return the plug-in from its one abstract method.
 */
@NullMarked
package org.discern.conformance;

import org.jspecify.annotations.NullMarked;
