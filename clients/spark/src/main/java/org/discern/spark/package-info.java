/**
 * Runs the tasks of evaluate on Apache Spark, whose executors open the bundles through the Java
 * client.
 */
@NullMarked
package org.discern.spark;

import org.jspecify.annotations.NullMarked;
