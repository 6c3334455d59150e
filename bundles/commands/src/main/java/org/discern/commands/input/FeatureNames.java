package org.discern.commands.input;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.internal.table.FeatureIndex;
import org.discern.internal.table.GeneSymbol;
import org.discern.internal.table.Names;

/**
 * The names by which a user may call a table's features: their own, their ids and their symbols.
 */
public final class FeatureNames {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h;|\"'\\[\\]]+");

  private final Set<String> names;
  private final FeatureIndex index;
  private final boolean differences;
  private final boolean hasBlanks;

  FeatureNames(Table table, boolean differences) {
    this.differences = differences;
    names = table.features().stream().map(Feature::name).collect(Collectors.toSet());
    hasBlanks = names.stream().anyMatch(SEPARATORS.asPredicate());
    index = new FeatureIndex(table.features());
  }

  /** The names of the table's own features. */
  public Set<String> all() {
    return names;
  }

  /** Whether this is the name of a feature or a difference. */
  boolean isName(String text) {
    for (int dash = text.indexOf('-');
        dash >= 0 && differences;
        dash = text.indexOf('-', dash + 1)) {
      if (names.contains(text.substring(0, dash)) && names.contains(text.substring(dash + 1))) {
        return true;
      }
    }
    return names.contains(text);
  }

  public boolean isNameOrSymbol(String text) {
    return isName(text) || (!text.startsWith("@") && !index.find(text, Map.of()).isEmpty());
  }

  /**
   * The names in a pasted text, such as "CD3E; CD4". Where a name may hold a blank itself, a text
   * is split only if each part is a name, so that "age squared" never stands for "age".
   */
  List<String> split(String text) {
    List<String> parts = SEPARATORS.splitAsStream(text).filter(part -> !part.isEmpty()).toList();
    boolean several =
        hasBlanks
            ? parts.stream().allMatch(this::isNameOrSymbol)
            : parts.stream().anyMatch(this::isNameOrSymbol);
    return several && !isNameOrSymbol(text) ? parts : List.of(text);
  }

  /**
   * The features that a name means: several only for the probes of one gene. An unknown name stays,
   * for the job to refuse.
   */
  public List<String> meantBy(String text) {
    List<Feature> found = isName(text) ? List.of() : index.find(text, Map.of());
    List<String> meant = found.stream().map(Feature::name).toList();
    if (found.stream()
            .map(each -> GeneSymbol.of(each.name(), each.annotations()).orElse(each.name()))
            .distinct()
            .count()
        > 1) {
      throw DiscernException.input(
          text + " may be any of " + Names.some(meant) + ". Name the one that you mean.");
    }
    return meant.isEmpty() ? List.of(text) : meant;
  }
}
