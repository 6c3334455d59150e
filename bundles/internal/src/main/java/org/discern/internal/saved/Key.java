package org.discern.internal.saved;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The key of a record's component in JSON, where that is not the component's name. Stored results
 * depend on the keys, so a saved component that is renamed keeps its old name here.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
  String value();

  /** The key is left out if its optional, list, map or text is empty, and may be absent. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface OmitEmpty {}

  /** The keys of this record stand among those of the record that holds it. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Inline {}

  /** The map is written in the order of its keys. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Sorted {}

  /** The component is written after the one with this key, and not in its own place. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface After {
    String value();
  }
}
