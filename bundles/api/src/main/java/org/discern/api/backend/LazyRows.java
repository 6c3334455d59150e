package org.discern.api.backend;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Rows of an integer program that are too many to list. Call it from the solving thread only. */
@ConsumerType
@FunctionalInterface
public interface LazyRows {
  /** There are no further rows. */
  LazyRows NONE = values -> List.of();

  /** Some rows that the integer point breaks, or none if it is a true solution. */
  List<Row> brokenBy(int[] values);
}
