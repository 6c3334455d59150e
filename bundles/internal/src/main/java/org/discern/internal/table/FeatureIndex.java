package org.discern.internal.table;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Feature;

/**
 * Finds a table's features under the other names that they go by: another version of an Ensembl id,
 * a symbol for an id or an id for a symbol, and R's dots. For one thread.
 */
public final class FeatureIndex {
  private static final Pattern ENSEMBL = Pattern.compile("(ENS[A-Z]+\\d+)(\\.\\d+)?");
  private static final Pattern ID_HEADING =
      Pattern.compile("(?i).*(ensembl|entrez).*|(gene|feature).?ids?");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}#]");
  private static final int NEAR_MISSES = 3;

  private final List<Feature> features;
  private final Map<String, Feature> byName = new HashMap<>();
  private final Map<String, Set<Feature>> bySpelling = new HashMap<>();
  private final Map<String, Set<Feature>> byId = new HashMap<>();
  private final Map<String, Set<Feature>> bySymbol = new HashMap<>();

  public FeatureIndex(List<Feature> features) {
    this.features = features;
    features.forEach(feature -> byName.put(feature.name(), feature));
  }

  /**
   * The features that may be meant, by the closest kind of match that there is.
   *
   * @param annotations what the table that the name comes from says about the feature
   */
  public List<Feature> find(String name, Map<String, String> annotations) {
    Feature exact = byName.get(name);
    Set<String> ids = ids(name, annotations);
    if (exact != null && !differ(ids, ids(name, exact.annotations()))) {
      return List.of(exact);
    }
    index();
    List<String> names =
        Stream.concat(Stream.of(name), GeneSymbol.of(name, annotations).stream())
            .map(FeatureIndex::key)
            .toList();
    return Stream.of(
            under(byId, ids),
            Stream.ofNullable(exact).toList(),
            under(bySpelling, List.of(key(name))),
            under(byId, List.of(key(name))),
            under(bySpelling, ids),
            under(bySpelling, names),
            under(bySymbol, names))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Names that differ from this one only in letter case, or by an ending or a prefix. */
  public List<String> nearMisses(String name) {
    String own = key(name).toLowerCase(Locale.ROOT);
    return features.stream()
        .map(Feature::name)
        .filter(other -> areNear(own, key(other).toLowerCase(Locale.ROOT)))
        .sorted(Comparator.comparingInt(other -> Math.abs(other.length() - name.length())))
        .limit(NEAR_MISSES)
        .toList();
  }

  private static boolean areNear(String one, String other) {
    if (one.length() == other.length()) {
      return IntStream.range(0, one.length())
              .filter(at -> one.charAt(at) != other.charAt(at))
              .count()
          <= 1;
    }
    return Math.min(one.length(), other.length()) > 1
        && (one.contains(other) || other.contains(one));
  }

  /** Symbols repeat, so two features of one name may be different genes. */
  private static boolean differ(Set<String> ids, Set<String> others) {
    return !ids.isEmpty() && !others.isEmpty() && Collections.disjoint(ids, others);
  }

  /** Only when a name is not found as it stands, since a table may have millions. */
  private void index() {
    for (Feature feature : bySpelling.isEmpty() ? features : List.<Feature>of()) {
      add(bySpelling, key(feature.name()), feature);
      ids(feature.name(), feature.annotations()).forEach(id -> add(byId, id, feature));
      GeneSymbol.of(feature.name(), feature.annotations())
          .ifPresent(symbol -> add(bySymbol, key(symbol), feature));
    }
  }

  private static void add(Map<String, Set<Feature>> index, String key, Feature feature) {
    index.computeIfAbsent(key, first -> new LinkedHashSet<>()).add(feature);
  }

  private static List<Feature> under(Map<String, Set<Feature>> index, Collection<String> keys) {
    return keys.stream()
        .flatMap(key -> index.getOrDefault(key, Set.of()).stream())
        .distinct()
        .toList();
  }

  private static Set<String> ids(String name, Map<String, String> annotations) {
    Set<String> ids = new TreeSet<>();
    if (ENSEMBL.matcher(name).matches()) {
      ids.add(key(name));
    }
    annotations.forEach(
        (heading, value) -> {
          if (ENSEMBL.matcher(value).matches() || ID_HEADING.matcher(heading).matches()) {
            ids.add(key(value));
          }
        });
    return ids;
  }

  /** R turns all punctuation into dots, and puts an X before a digit. */
  private static String key(String name) {
    Matcher ensembl = ENSEMBL.matcher(name);
    if (ensembl.matches()) {
      return ensembl.group(1);
    }
    String dotted = PUNCTUATION.matcher(name).replaceAll(".");
    return !dotted.isEmpty() && !Character.isLetter(dotted.charAt(0)) ? "X" + dotted : dotted;
  }
}
