package org.discern.evaluation.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Samples;
import org.discern.internal.table.Names;

/**
 * The samples that are held out together: those of one group, or else each alone.
 *
 * @param rows those of each unit
 * @param group what the samples of a unit share; empty if each is alone
 * @param ofOneGroup the classes that have a single group, whose samples are therefore split
 */
public record Units(List<List<Integer>> rows, Optional<String> group, List<String> ofOneGroup) {
  /** Of these labelled rows, with the units in the order of their first rows. */
  public static Units of(Samples samples, int[] order) {
    List<String> groups = samples.groups().values();
    Map<Integer, Set<Object>> groupsOfClass = new HashMap<>();
    int[] sizes = new int[samples.classNames().size()];
    for (int row : order) {
      Set<Object> own = groupsOfClass.computeIfAbsent(samples.classOf(row), c -> new HashSet<>());
      if (own.size() < 2) {
        own.add(groups.get(row).isEmpty() ? row : groups.get(row));
      }
      sizes[samples.classOf(row)]++;
    }
    IntPredicate split = c -> sizes[c] > 1 && groupsOfClass.getOrDefault(c, Set.of()).size() == 1;
    Map<Object, List<Integer>> units = new LinkedHashMap<>();
    for (int row : order) {
      boolean alone = groups.get(row).isEmpty() || split.test(samples.classOf(row));
      units.computeIfAbsent(alone ? row : groups.get(row), any -> new ArrayList<>(1)).add(row);
    }
    List<String> lone =
        IntStream.range(0, sizes.length).filter(split).mapToObj(samples.classNames()::get).toList();
    return new Units(
        List.copyOf(units.values()),
        Optional.of(samples.groups().name())
            .filter(any -> units.size() < order.length || !lone.isEmpty()),
        lone);
  }

  /** The sentence that a score needs if some class has a single group. */
  public Optional<String> caveat() {
    return group
        .filter(any -> !ofOneGroup.isEmpty())
        .map(
            name ->
                "All samples of the class %s have one %s, so they had to be split. The score cannot speak for %s."
                    .formatted(
                        Names.some(ofOneGroup),
                        name,
                        name.equals(Samples.Groups.BY_NAME)
                            ? "new donors or specimens"
                            : "new donors"));
  }

  /**
   * Deals the units, the large ones first, each to the fold that has the least share of its classes
   * and among equals to the smallest.
   *
   * @param shuffled the units in random order
   * @return the rows of each fold, ascending
   */
  public static List<List<Integer>> deal(
      List<List<Integer>> shuffled, Samples labelled, int count) {
    int[] sizes = labelled.classSizes().values().stream().mapToInt(size -> size).toArray();
    List<List<Integer>> folds =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    int[][] counts = new int[count][sizes.length];
    for (List<Integer> unit :
        shuffled.stream().sorted(Comparator.comparingInt(each -> -each.size())).toList()) {
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int fold = 0; fold < count; fold++) {
        double share = 0;
        for (int row : unit) {
          int c = labelled.classOf(row);
          share += counts[fold][c] / ((double) sizes[c] * sizes[c]);
        }
        if (share < least || (share == least && folds.get(fold).size() < folds.get(best).size())) {
          least = share;
          best = fold;
        }
      }
      folds.get(best).addAll(unit);
      for (int row : unit) {
        counts[best][labelled.classOf(row)]++;
      }
    }
    folds.forEach(Collections::sort);
    return folds;
  }
}
