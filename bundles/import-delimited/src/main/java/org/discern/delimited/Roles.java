package org.discern.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discern.api.table.ReadOptions;

/**
 * The columns that the header and the options mark as no features.
 *
 * @param classColumn the column of classes, or {@link #NONE} if only the cells can tell
 * @param identifiers the columns named like an identifier, the likeliest for sample names first
 */
record Roles(
    int classColumn,
    List<Integer> identifiers,
    java.util.Map<String, Integer> annotations,
    ReadOptions options) {
  static final int NONE = -1;

  private static final Set<String> CLASS_NAMES =
      Set.of(
          "class",
          "classes",
          "classlabel",
          "label",
          "labels",
          "target",
          "group",
          "diagnosis",
          "condition",
          "outcome",
          "phenotype");

  private static final Set<String> IDENTIFIED =
      Set.of("sample", "samples", "patient", "subject", "specimen", "participant");

  /** Identifiers in the first column only: elsewhere IDS is a gene, and an index a measurement. */
  private static final Set<String> ROW_HEADINGS =
      Set.of("ids", "names", "index", "idx", "number", "row", "rowid", "rowname", "rownames");

  private static final List<String> IDENTIFIER_ENDINGS =
      List.of("id", "ids", "name", "names", "number", "index", "idx");

  static Roles of(Header header, ReadOptions options, Findings findings) {
    List<Integer> classLike = new ArrayList<>();
    List<Integer> identifiers = new ArrayList<>();
    for (int column = 0; column < header.width(); column++) {
      String name = header.name(column);
      String key = key(name);
      if (CLASS_NAMES.contains(key)) {
        classLike.add(column);
      } else if (identifies(name, key)
          || (column == 0 && (name.isEmpty() || ROW_HEADINGS.contains(key)))) {
        identifiers.add(key.startsWith("sample") ? 0 : identifiers.size(), column);
      }
    }
    java.util.Map<String, Integer> annotations = new java.util.HashMap<>();
    for (String option : List.of(ReadOptions.BATCH, ReadOptions.GROUP)) {
      options
          .get(option)
          .ifPresent(name -> annotations.put(name, named(option, name, header, findings)));
    }
    classLike.removeAll(annotations.values());
    Optional<String> named = options.get(ReadOptions.CLASS);
    int classColumn =
        named.isPresent()
            ? named(ReadOptions.CLASS, named.get(), header, findings)
            : guessed(classLike, header, findings);
    identifiers.remove(Integer.valueOf(classColumn));
    return new Roles(classColumn, List.copyOf(identifiers), annotations, options);
  }

  /** A name without its case, blanks and punctuation. */
  static String key(String name) {
    char[] key = name.toCharArray();
    int length = 0;
    for (char c : key) {
      if (Character.isLetterOrDigit(c)) {
        key[length++] = Character.toLowerCase(c);
      }
    }
    return new String(key, 0, length);
  }

  private static boolean identifies(String name, String key) {

    // Pandas calls a saved index "Unnamed: 0".
    if (IDENTIFIED.contains(key)
        || key.equals("id")
        || key.equals("name")
        || key.equals("unnamed0")) {
      return true;
    }
    for (String ending : IDENTIFIER_ENDINGS) {
      if (key.endsWith(ending)
          && IDENTIFIED.contains(key.substring(0, key.length() - ending.length()))) {
        return true;
      }
    }
    // "mouse_id" is an identifier, but the gene BID and "uric acid" are not.
    return name.length() > 3
        && name.regionMatches(true, name.length() - 2, "id", 0, 2)
        && "_ .".indexOf(name.charAt(name.length() - 3)) >= 0;
  }

  private static int named(String option, String name, Header header, Findings findings) {
    int column = header.names().indexOf(name.strip());
    if (column >= 0) {
      findings.assume(option + " column", header.name(column) + " (as asked)");
      return column;
    }
    List<String> near =
        header.names().stream().filter(other -> key(other).equals(key(name))).toList();
    throw findings.refusal(
        header.line(),
        "no column is named %s. Give --%s one of the header's names%s: %s."
            .formatted(
                Findings.quote(name),
                option,
                near.isEmpty() ? "" : ", perhaps",
                Findings.some(
                    (near.isEmpty() ? header.names() : near)
                        .stream().map(Findings::quote).toList())));
  }

  private static int guessed(List<Integer> classLike, Header header, Findings findings) {
    List<Integer> plainlyNamed = new ArrayList<>();
    for (int column : classLike) {
      if (key(header.name(column)).equals("class")) {
        plainlyNamed.add(column);
      }
    }
    List<Integer> candidates = plainlyNamed.isEmpty() ? classLike : plainlyNamed;
    if (candidates.isEmpty()) {
      return NONE;
    }
    if (candidates.size() > 1) {
      throw findings.refusal(
          header.line(),
          "the classes could be in any of %s. Name one with --class."
              .formatted(Findings.some(candidates.stream().map(header::describe).toList())));
    }
    int column = candidates.get(0);
    findings.assume("class column", header.name(column) + " (by its name)");
    return column;
  }
}
