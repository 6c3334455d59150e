package org.discern.importing.names;

import static org.discern.api.Message.option;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;

/** Finds the names that the user typed among those that a file has. */
public final class NameLookup {
  private static final int NEAR = 2;

  private NameLookup() {}

  /** The index of a name, else of the only one that differs from it just in case, else -1. */
  public static int indexOf(String typed, List<String> names) {
    String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
    int exact = names.indexOf(name);
    if (exact >= 0) {
      return exact;
    }
    List<String> alike = names.stream().filter(name::equalsIgnoreCase).distinct().toList();
    return alike.size() == 1 ? names.indexOf(alike.get(0)) : -1;
  }

  /**
   * The names that an option lists. An item that is no name is split at its commas.
   *
   * @param kind what is named, such as "sample"
   */
  public static Set<String> listed(
      ReadOptions options,
      String option,
      String kind,
      Supplier<List<String>> pool,
      Diagnostics diagnostics) {
    Set<String> found = new LinkedHashSet<>();
    List<String> names = options.has(option) ? pool.get() : List.of();
    for (String item : options.list(option)) {
      for (String name : indexOf(item, names) >= 0 ? List.of(item) : List.of(item.split(",", -1))) {
        int index = indexOf(name, names);
        if (index >= 0) {
          found.add(names.get(index));
        } else if (!options.has(ReadOptions.UNLABELLED)
            || option.equals(ReadOptions.DROP_SAMPLES)) {
          // New samples are read with a result's options, and need not have all its columns.
          throw unknown(option, kind, name, names, diagnostics);
        }
      }
    }
    return found;
  }

  public static DiscernException unknown(
      String option, String kind, String name, List<String> names, Diagnostics diagnostics) {
    List<String> near = near(name, names);
    return diagnostics.refusal(
        "no ",
        kind,
        " is named ",
        Diagnostics.quote(name),
        ". Give ",
        option(option),
        " one of the names",
        near.isEmpty() ? " that there are" : ", perhaps",
        ": ",
        Diagnostics.someQuoted(
            near.isEmpty()
                ? names.stream().filter(other -> !other.isEmpty()).distinct().toList()
                : near),
        ".");
  }

  /** The names that hold this one or are a slip or two from it, the nearest first. */
  public static List<String> near(String name, List<String> names) {
    String key = Headings.key(name);
    int slips = Math.min(NEAR, key.length() / 2);
    Map<String, Integer> distances = new LinkedHashMap<>();
    for (String other : names) {
      String otherKey = Headings.key(other);
      int distance =
          Math.abs(key.length() - otherKey.length()) > slips ? slips + 1 : distance(key, otherKey);
      if (!otherKey.isEmpty()
          && (distance <= slips || (key.length() > NEAR && otherKey.contains(key)))) {
        distances.put(other, distance);
      }
    }
    return distances.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Levenshtein's distance. */
  private static int distance(String from, String to) {
    int[] costs = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = costs[0];
      costs[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replaced, 1 + Math.min(costs[j], costs[j - 1]));
      }
    }
    return costs[to.length()];
  }

  /** Whether an option's list has this name, in any case of letters. */
  public static boolean isListed(ReadOptions options, String option, String name) {
    return options.list(option).stream()
        .flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.split(",", -1))))
        .anyMatch(item -> item.strip().equalsIgnoreCase(name));
  }
}
