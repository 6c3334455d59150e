/**
 * Pax Exam tests, which run inside a Karaf. They are JUnit 4 classes that extend {@link
 * org.discern.itests.karaf.ContainerTest}.
 */
@NullMarked
package org.discern.itests.karaf;

import org.jspecify.annotations.NullMarked;
