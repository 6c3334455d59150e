package org.discern.panel;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Samples;
import org.discern.internal.table.Names;

/** The coarse classes of a hierarchy. */
final class Lineages {
  private Lineages() {}

  /** That of each class. Throws a DiscernException unless each has exactly one. */
  static Map<String, String> of(Samples samples, String column) {
    Message option = Message.option("hierarchy", column);
    List<String> values = samples.annotations().get(column);
    if (values == null) {
      throw DiscernException.input(
          "the samples have no annotation " + column + ". Read the table with ", option, ".");
    }
    Map<String, String> lineages = new TreeMap<>();
    for (int row = 0; row < samples.size(); row++) {
      String label = samples.label(row);
      String own = values.get(row);
      String other = label == null || own.isEmpty() ? null : lineages.putIfAbsent(label, own);
      if (other != null && !other.equals(own)) {
        throw DiscernException.input(
            option,
            ": the class %s lies in %s, but its sample %s in %s. Give all samples of a class one coarse class."
                .formatted(label, other, samples.names().get(row), own));
      }
    }
    List<String> lacking =
        samples.classNames().stream().filter(name -> !lineages.containsKey(name)).toList();
    if (!lacking.isEmpty()) {
      throw DiscernException.input(
          option, ": the class " + Names.some(lacking) + " has no coarse class. Fill it in.");
    }
    return lineages;
  }
}
