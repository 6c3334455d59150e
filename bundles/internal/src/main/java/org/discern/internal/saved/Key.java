package org.discern.internal.saved;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The key of a record's component in JSON, where that is not the component's name. Stored results
 * depend on the keys, so a saved component that is renamed keeps its old name here.
 *
 * <p>These marks go on the accessor too, since only there does bnd see them and import this
 * package.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface Key {
  String value();

  /** The key is left out if its optional, list, map or text is empty, and may be absent. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
  @interface OmitEmpty {}

  /** The keys of this record stand among those of the record that holds it. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
  @interface Inline {}

  /** The map is written in the order of its keys. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
  @interface Sorted {}

  /** The component is written after the one with this key, and not in its own place. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
  @interface After {
    String value();
  }
}
