package org.discern.importing.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.names.NameLookup;
import org.discern.importing.values.MissingValues;

/** Finds which samples are replicates: those of one donor, or else those of one name. */
public record GroupFinder(
    AttributeFinder attributes,
    ReadOptions options,
    MissingValues missing,
    Diagnostics diagnostics) {
  static final String NONE = "none";

  /**
   * The samples with their groups.
   *
   * @param rows those that are kept
   * @param taken gets the variables that name groups, and so are no features
   */
  public Samples grouped(
      Samples samples, int[] rows, Optional<SampleAttribute> classes, Set<Integer> taken) {
    List<SampleAttribute> donors =
        options.has(ReadOptions.FIRST_DEFAULTS) ? List.of() : attributes.donors(classes);
    List<SampleAttribute> noFeatures =
        donors.stream()
            .filter(
                donor ->
                    donor.variable() != SampleAttribute.ELSEWHERE
                        && !donor.values().equals(samples.names()))
            .filter(donor -> !NameLookup.isListed(options, ReadOptions.KEEP, donor.name()))
            .filter(donor -> !options.list(ReadOptions.EXPECTED_FEATURES).contains(donor.name()))
            .toList();
    for (SampleAttribute donor : noFeatures) {
      taken.add(donor.variable());
      diagnostics.append("no feature", donor.name());
      diagnostics.leftOut().put(donor.name(), "names of donors");
    }
    if (options.get(ReadOptions.GROUP).filter(NONE::equals).isPresent()) {
      return samples.withGroups(new Samples.Groups(NONE, Collections.nCopies(samples.size(), "")));
    }
    Optional<SampleAttribute> asked = attributes.asked(ReadOptions.GROUP);
    if (asked.isPresent()) {
      taken.add(asked.get().variable());
      return samples.withGroups(whole(asked.get(), samples, rows));
    }
    for (SampleAttribute donor : donors) {
      List<String> values = donor.present(missing);
      if (repeats(values, rows) && !values.equals(samples.names())) {
        diagnostics.assume("held out together", "samples of one " + donor.name());
        diagnostics.uses().putIfAbsent(donor.name(), ReadOptions.GROUP);
        return samples.withGroups(new Samples.Groups(donor.name(), values));
      }
    }
    if (repeats(samples.names(), rows)) {
      diagnostics.assume("held out together", "samples of one name");
    }
    return samples;
  }

  private static boolean repeats(List<String> values, int[] rows) {
    Set<String> seen = new HashSet<>();
    return Arrays.stream(rows)
        .mapToObj(values::get)
        .anyMatch(each -> !each.isEmpty() && !seen.add(each));
  }

  private Samples.Groups whole(SampleAttribute asked, Samples samples, int[] rows) {
    List<String> values = asked.present(missing);
    List<String> ungrouped =
        Arrays.stream(rows)
            .filter(row -> values.get(row).isEmpty())
            .mapToObj(samples.names()::get)
            .toList();
    if (!ungrouped.isEmpty()) {
      throw diagnostics.refusal(
          "%s is missing for the sample %s.\nFill it in, with a value of its own for a sample that belongs with no other."
              .formatted(asked.name(), Diagnostics.some(ungrouped)));
    }
    return new Samples.Groups(asked.name(), values);
  }
}
