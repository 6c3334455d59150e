package org.discern.api.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a table came from, and what was assumed while reading it.
 *
 * @param name the file as the user named it
 * @param sha256 the digest of the file's bytes as stored, in hexadecimal; of several files, that of
 *     their digests joined; empty if there is no file
 * @param labelsSha256 the same of the sample sheet; empty if there is none
 * @param reader the id of the reader; empty if there is no file
 * @param assumptions each guess by its topic, in the order to show them: "delimiter" to "comma"
 * @param warnings what the user should look at, each a full sentence
 */
public record Origin(
    String name,
    String sha256,
    String labelsSha256,
    String reader,
    Map<String, String> assumptions,
    List<String> warnings) {
  /** The topic of the assumption that begins with the id of the counts' normalisation. */
  public static final String NORMALIZATION = "normalization";

  /** The topic of the assumption that names the matrix that was read, before any " (not ". */
  public static final String MATRIX = "matrix";

  public Origin {
    assumptions = Collections.unmodifiableMap(new LinkedHashMap<>(assumptions));
    warnings = List.copyOf(warnings);
  }

  /** The origin of a table that had no sample sheet. */
  public Origin(
      String name,
      String sha256,
      String reader,
      Map<String, String> assumptions,
      List<String> warnings) {
    this(name, sha256, "", reader, assumptions, warnings);
  }

  /** The origin of a table that a program built. */
  public static Origin named(String name) {
    return new Origin(name, "", "", Map.of(), List.of());
  }
}
