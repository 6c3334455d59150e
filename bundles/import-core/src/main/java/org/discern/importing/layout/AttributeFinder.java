package org.discern.importing.layout;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Message;
import org.discern.api.table.Column;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.names.NameLookup;
import org.discern.importing.values.MissingValues;

/** Finds the class, batch or group: in the sample sheet, else the annotations, else the table. */
public final class AttributeFinder {
  private static final int LISTED_CANDIDATES = 12;

  private final Layout layout;
  private final List<SampleAttribute> sheet;
  private final List<SampleAttribute> annotations;
  private final ReadOptions options;
  private final MissingValues missing;
  private final Diagnostics diagnostics;

  public AttributeFinder(
      Layout layout,
      List<SampleAttribute> sheet,
      List<SampleAttribute> annotations,
      ReadOptions options,
      MissingValues missing) {
    this.layout = layout;
    this.sheet = sheet;
    this.annotations = annotations;
    this.options = options;
    this.missing = missing;
    diagnostics = layout.diagnostics;
  }

  /** The attribute that an option names. New samples need not have the one for the classes. */
  public Optional<SampleAttribute> asked(String option) {
    return options.get(option).flatMap(name -> asked(option, name));
  }

  private List<SampleAttribute> outside() {
    return Stream.concat(sheet.stream(), annotations.stream()).toList();
  }

  /** The names of all that an option may name. */
  public List<String> names() {
    return Stream.concat(outside().stream().map(SampleAttribute::name), layout.variables().stream())
        .toList();
  }

  /** The attribute of one of the names that an option gives. */
  public Optional<SampleAttribute> asked(String option, String name) {
    List<SampleAttribute> outside = outside();
    List<String> names = names();
    int index = NameLookup.indexOf(name, names);
    if (index < 0) {
      // New samples need have neither the classes nor the batches of the training table.
      if (!option.equals(ReadOptions.GROUP) && options.has(ReadOptions.UNLABELLED)) {
        return Optional.empty();
      }
      throw NameLookup.unknown(
          option,
          outside.isEmpty() ? layout.kind() : "annotation or " + layout.kind(),
          name,
          names,
          diagnostics);
    }
    if (index >= outside.size() && names.lastIndexOf(names.get(index)) != index) {
      throw diagnostics.refusal(
          "more than one ",
          layout.kind(),
          " is named ",
          Diagnostics.quote(names.get(index)),
          ". Rename all but the one for ",
          option(option),
          ".");
    }
    SampleAttribute found =
        index < outside.size() ? outside.get(index) : layout.attribute(index - outside.size());
    if (option.equals(ReadOptions.ADJUST)) {
      diagnostics.append("covariates", found.name());
      diagnostics.uses().put(found.name(), option);
      return Optional.of(found);
    }
    return Optional.of(assumed(option, found, "as asked"));
  }

  private SampleAttribute assumed(String option, SampleAttribute attribute, String reason) {
    diagnostics.uses().putIfAbsent(attribute.name(), option);
    diagnostics.assume(
        option
            + " "
            + (attribute.variable() == SampleAttribute.ELSEWHERE ? "annotation" : layout.kind()),
        attribute.name() + " (" + reason + ")");
    return attribute;
  }

  /**
   * Everything but the classes that is headed like a donor or a specimen, the likeliest first. In a
   * table of words, "patient" is one that most texts lack.
   */
  public List<SampleAttribute> donors(Optional<SampleAttribute> classes) {
    Stream<SampleAttribute> inside =
        IntStream.range(0, layout.variables().size())
            .filter(variable -> Headings.groupRank(layout.variables().get(variable)) > 0)
            .mapToObj(layout::attribute)
            .filter(each -> 2 * Collections.frequency(each.values(), "0") <= layout.samples());
    return Stream.of(sheet.stream(), annotations.stream(), inside)
        .flatMap(each -> each)
        .filter(each -> Headings.groupRank(each.name()) > 0)
        .filter(each -> classes.filter(own -> own.name().equals(each.name())).isEmpty())
        .sorted(Comparator.comparingInt(each -> -Headings.groupRank(each.name())))
        .toList();
  }

  /** The classes; empty only if the samples need have none. */
  public Optional<SampleAttribute> classes(Optional<String> suggested) {
    if (LabelColumns.hasOutcome(options)) {
      return Optional.empty();
    } else if (options.has(ReadOptions.CLASS)) {
      return asked(ReadOptions.CLASS);
    }
    Optional<String> expected = options.get(ReadOptions.EXPECTED_CLASS);
    for (SampleAttribute candidate :
        candidates(variable -> expected.equals(Optional.of(layout.variables().get(variable))))) {
      if (expected.equals(Optional.of(candidate.name()))) {
        return Optional.of(assumed(ReadOptions.CLASS, candidate, "as in the training table"));
      }
    }
    List<SampleAttribute> named =
        candidates(variable -> Headings.classRank(layout.variables().get(variable)) > 0).stream()
            .filter(candidate -> Headings.classRank(candidate.name()) > 0)
            .toList();
    List<SampleAttribute> plain =
        named.stream().filter(candidate -> Headings.classRank(candidate.name()) > 1).toList();
    named =
        !plain.isEmpty()
            ? plain
            : named.stream()
                .filter(candidate -> options.has(ReadOptions.UNLABELLED) || distinct(candidate) > 1)
                .toList();
    if (named.size() == 1) {
      return Optional.of(assumed(ReadOptions.CLASS, named.get(0), "by its name"));
    }
    if (options.has(ReadOptions.UNLABELLED)) {
      return Optional.empty();
    }
    if (named.isEmpty()
        && suggested.filter(layout.variables()::contains).isPresent()
        && sheet.isEmpty()) {
      return Optional.of(
          assumed(
              ReadOptions.CLASS,
              layout.attribute(layout.variables().lastIndexOf(suggested.get())),
              "by the format's custom"));
    }
    List<SampleAttribute> likely = new ArrayList<>(named);
    candidates(layout::repeatsWords).stream()
        .filter(candidate -> repeats(candidate) && Headings.classRank(candidate.name()) == 0)
        .forEach(likely::add);
    if (likely.size() == 1 && standsApart(likely.get(0))) {
      diagnostics.warn(
          "The classes were taken from %s. If they are elsewhere, name the place with --class."
              .formatted(likely.get(0).place()));
      return Optional.of(
          assumed(ReadOptions.CLASS, likely.get(0), "the only one with repeated values"));
    }
    throw diagnostics.refusal(
        likely.isEmpty()
            ? noneFound()
            : Message.of(
                "it is not clear where the classes are. Name one of these with ",
                option(ReadOptions.CLASS),
                ":",
                listed(likely)));
  }

  /** With a sample sheet, the classes are in it. What another option names is no candidate. */
  private List<SampleAttribute> candidates(IntPredicate wanted) {
    List<SampleAttribute> candidates = new ArrayList<>(sheet.isEmpty() ? annotations : sheet);
    for (int variable = 0; variable < layout.variables().size() && sheet.isEmpty(); variable++) {
      if (wanted.test(variable)
          && !layout.namesSamples(variable)
          && layout.role(variable) != Column.Role.IGNORED) {
        candidates.add(layout.attribute(variable));
      }
    }
    for (String option :
        List.of(ReadOptions.BATCH, ReadOptions.HIERARCHY, ReadOptions.GROUP, ReadOptions.IGNORE)) {
      options
          .list(option)
          .forEach(
              name ->
                  candidates.removeIf(
                      candidate -> candidate.name().equalsIgnoreCase(name.strip())));
    }
    List<String> covariates = LabelColumns.covariates(options, names());
    candidates.removeIf(
        candidate -> covariates.stream().anyMatch(candidate.name()::equalsIgnoreCase));
    return candidates;
  }

  private int distinct(SampleAttribute attribute) {
    return SampleAttribute.counts(attribute.present(missing)).size();
  }

  private boolean repeats(SampleAttribute attribute) {
    int distinct = distinct(attribute);
    return distinct > 1 && 3L * distinct <= 2L * layout.samples();
  }

  /** A variable amid the features is more likely one of them. */
  private boolean standsApart(SampleAttribute attribute) {
    int variable = attribute.variable();
    return variable == SampleAttribute.ELSEWHERE
        || IntStream.range(0, variable).allMatch(this::isNoFeature)
        || IntStream.range(variable + 1, layout.variables().size()).allMatch(this::isNoFeature);
  }

  private boolean isNoFeature(int variable) {
    return layout.namesSamples(variable)
        || layout.annotatesSamples(variable)
        || layout.role(variable) == Column.Role.IGNORED
        || Headings.identifies(layout.variables().get(variable), false);
  }

  private Message noneFound() {
    List<SampleAttribute> outside = sheet.isEmpty() ? annotations : sheet;
    return outside.isEmpty()
        ? Message.of(
            "no ",
            layout.kind(),
            " looks like the classes. Name it with ",
            option(ReadOptions.CLASS),
            ", or give a sample sheet or CLS file with ",
            option(ReadOptions.LABELS),
            ".")
        : Message.of(
            "no annotation looks like the classes. Name one with ",
            option(ReadOptions.CLASS),
            ", or give a sample sheet with ",
            option(ReadOptions.LABELS),
            ":",
            listed(outside));
  }

  private String listed(List<SampleAttribute> candidates) {
    StringBuilder lines = new StringBuilder();
    candidates.stream()
        .sorted(Comparator.comparingInt(this::distinct))
        .limit(LISTED_CANDIDATES)
        .forEach(
            candidate ->
                lines
                    .append("\n  ")
                    .append(candidate.name())
                    .append(": ")
                    .append(SampleAttribute.summary(candidate.present(missing))));
    int more = candidates.size() - LISTED_CANDIDATES;
    return lines + (more > 0 ? "\n  and " + more + " more" : "");
  }
}
