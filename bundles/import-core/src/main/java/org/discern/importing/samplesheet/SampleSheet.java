package org.discern.importing.samplesheet;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Column;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.grid.ParsedFile;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.names.NameLookup;
import org.discern.importing.values.NumberNotation;

/** A file that says things about the samples of another. */
public final class SampleSheet {
  private static final int NAMES_TO_JUDGE_BY = 1000;

  private final ParsedFile content;
  private final Diagnostics diagnostics;

  /**
   * The sheet by its columns, and then by its rows if it may lie that way. Empty for a CLS file.
   */
  private final List<List<SampleAttribute>> readings = new ArrayList<>();

  private record Join(List<SampleAttribute> attributes, SampleAttribute key, NameMatch match) {}

  public SampleSheet(ParsedFile content) {
    this.content = content;
    diagnostics = content.diagnostics();
    content.grid().ifPresent(this::read);
  }

  private void read(Grid grid) {
    List<SampleAttribute> attributes = new ArrayList<>();
    if (grid.header().rows().equals(Optional.of(TableSink.Rows.FEATURES))) {
      List<String> names =
          grid.header().columns().stream()
              .filter(column -> column.role() == Column.Role.NUMERIC)
              .map(Column::name)
              .toList();
      attributes.add(attribute("sample", names));
      attributes.addAll(content.annotationsOf(names.size()));
      readings.add(attributes);
      return;
    }
    for (int column = grid.first(); column < grid.width(); column++) {
      attributes.add(
          attribute(
              grid.name(column).isEmpty() ? diagnostics.column(column) : grid.name(column),
              grid.column(column)));
    }
    readings.add(attributes);
    List<SampleAttribute> byRows = new ArrayList<>();
    byRows.add(
        attribute(grid.name(grid.first()), grid.names().subList(grid.first() + 1, grid.width())));
    for (int row = 0; row < grid.height(); row++) {
      int line = row;
      byRows.add(
          attribute(
              grid.text(row, grid.first()),
              IntStream.range(grid.first() + 1, grid.width())
                  .mapToObj(column -> grid.text(line, column))
                  .toList()));
    }
    readings.add(byRows);
  }

  private static SampleAttribute attribute(String name, List<String> values) {
    return new SampleAttribute(
        name, Diagnostics.quote(name), values, false, SampleAttribute.ELSEWHERE);
  }

  /** The share of these names that the sheet has, even in part, judged by some of them. */
  public double share(List<String> names) {
    int step = 1 + names.size() / NAMES_TO_JUDGE_BY;
    List<String> some =
        IntStream.iterate(0, i -> i < names.size(), i -> i + step).mapToObj(names::get).toList();
    return best(some).map(join -> (double) join.match().matched() / some.size()).orElse(0.0);
  }

  /** How many of these names the sheet has letter for letter. */
  public long exactMatches(List<String> names) {
    return best(names).map(join -> join.match().exactlyMatched()).orElse(0L);
  }

  /** Whether the sheet has a name that differs from this one at most in case and punctuation. */
  public boolean hasNameLike(String name) {
    String key = Headings.key(name);
    return readings.stream()
        .flatMap(List::stream)
        .flatMap(attribute -> attribute.values().stream())
        .anyMatch(value -> Headings.key(value).equals(key));
  }

  /** A line for a message, on what seem to be the sheet's names. */
  public String describeNames() {
    return readings.isEmpty()
        ? ""
        : "\n%s has: %s."
            .formatted(diagnostics.file(), Diagnostics.someQuoted(likelyKey().values()));
  }

  private SampleAttribute likelyKey() {
    List<SampleAttribute> columns = readings.get(0);
    return columns.stream()
        .filter(column -> Headings.namesSamples(column.name()))
        .findFirst()
        .orElse(columns.get(0));
  }

  private Optional<Join> best(List<String> names) {
    Join best = null;
    for (int i = 0; i < readings.size(); i++) {
      List<SampleAttribute> attributes = readings.get(i);
      List<SampleAttribute> keys = new ArrayList<>(i == 0 ? attributes : attributes.subList(0, 1));
      // Of two that match as well, the column "sample" is meant, and not the one that counts rows.
      keys.sort(Comparator.comparing(key -> !Headings.namesSamples(key.name())));
      for (SampleAttribute key : keys) {
        if (2L * SampleAttribute.counts(key.values()).size()
                <= key.values().stream().filter(value -> !value.isEmpty()).count()
            && !Headings.namesSamples(key.name())) {
          continue;
        }
        NameMatch match = new NameMatch(names, key.values(), Headings.namesPatients(key.name()));
        if (match.score() > (best == null ? 0 : best.match().score())) {
          best = new Join(attributes, key, match);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Finds the sheet's row for each sample of a table. */
  public JoinedSheet join(
      Optional<List<String>> sampleNames, int samples, ReadOptions options, Diagnostics table) {
    NumberNotation notation =
        content
            .grid()
            .map(grid -> grid.cells().notation())
            .orElseGet(() -> NumberNotation.of(ReadOptions.NONE));
    if (readings.isEmpty()) {
      table.assume("labels", diagnostics.file() + ", by position");
      return new JoinedSheet(
          content.annotationsOf(samples), IntStream.range(0, samples).toArray(), notation);
    }
    List<String> names =
        sampleNames.orElseThrow(
            () ->
                table.refusal(
                    "the samples have no names by which to find them in ",
                    diagnostics.file(),
                    ". Name their column with ",
                    option(ReadOptions.NAMES),
                    "."));
    Join join =
        best(names)
            .orElseThrow(
                () ->
                    table.refusal(
                        "no sample is named as in the sample sheet. Samples are joined by name, never by position: spell them alike."
                            + sides(names, likelyKey().values())));
    if (join.attributes().equals(readings.get(0))
        && names.contains(join.key().name())
        && !join.key().values().contains(join.key().name())) {
      join = withoutHeader(join, names);
    }
    requireOneRowEach(join, options);
    check(join, names, options.has(ReadOptions.PARTIAL_NAMES), table);
    table.assume(
        "labels", "%s, by the names in %s".formatted(diagnostics.file(), join.key().place()));
    // mothur calls a sample a group, but the column of the names is never that of the classes.
    SampleAttribute key = join.key();
    List<SampleAttribute> placed =
        join.attributes().stream()
            .filter(
                own ->
                    !own.equals(key)
                        || Headings.classRank(key.name()) == 0
                        || options.has(ReadOptions.CLASS)
                        || options.has(ReadOptions.GROUP))
            .map(
                own ->
                    new SampleAttribute(
                        own.name(),
                        own.place() + " in " + diagnostics.file(),
                        own.values(),
                        own.verbatim(),
                        own.variable()))
            .toList();
    return new JoinedSheet(
        placed, IntStream.range(0, names.size()).map(join.match()::row).toArray(), notation);
  }

  /** The first line turned out to be a sample's. */
  private Join withoutHeader(Join join, List<String> names) {
    List<SampleAttribute> attributes = new ArrayList<>();
    for (SampleAttribute column : join.attributes()) {
      attributes.add(
          attribute(
              diagnostics.column(attributes.size()),
              Stream.concat(Stream.of(column.name()), column.values().stream()).toList()));
    }
    SampleAttribute key = attributes.get(join.attributes().indexOf(join.key()));
    return new Join(attributes, key, new NameMatch(names, key.values(), false));
  }

  /** A sheet may have a row for each run of a sample, as long as they agree in what is used. */
  private void requireOneRowEach(Join join, ReadOptions options) {
    List<String> asked = LabelColumns.names(options);
    boolean named =
        join.attributes().stream().anyMatch(column -> Headings.classRank(column.name()) > 0);
    List<SampleAttribute> used =
        join.attributes().stream()
            .filter(
                column ->
                    NameLookup.indexOf(column.name(), asked) >= 0
                        || (!options.has(ReadOptions.CLASS)
                            && !LabelColumns.hasOutcome(options)
                            && (!named || Headings.classRank(column.name()) > 0)))
            .toList();
    Map<String, Integer> firstRows = new HashMap<>();
    List<String> keys = join.key().values();
    for (int row = 0; row < keys.size(); row++) {
      Integer first = keys.get(row).isEmpty() ? null : firstRows.putIfAbsent(keys.get(row), row);
      for (SampleAttribute attribute : first == null ? List.<SampleAttribute>of() : used) {
        String earlier = attribute.values().get(Objects.requireNonNull(first));
        if (!earlier.equals(attribute.values().get(row))) {
          throw diagnostics.refusal(
              "the sample %s is listed twice, with %s and %s for %s. Keep one of the two."
                  .formatted(
                      Diagnostics.quote(keys.get(row)),
                      Diagnostics.quote(earlier),
                      Diagnostics.quote(attribute.values().get(row)),
                      attribute.place()));
        }
      }
    }
  }

  private void check(Join join, List<String> names, boolean partialAllowed, Diagnostics table) {
    NameMatch match = join.match();
    List<String> pairs = new ArrayList<>();
    List<String> unpaired = new ArrayList<>();
    List<String> ambiguous = new ArrayList<>();
    Set<String> spare = new LinkedHashSet<>(join.key().values());
    spare.remove("");
    for (int sample = 0; sample < names.size(); sample++) {
      if (match.isPartial(sample)) {
        pairs.add(match.pair(sample));
      }
      if (match.isAmbiguous(sample)) {
        ambiguous.add(names.get(sample));
      }
      if (match.row(sample) == NameMatch.NONE || (match.isPartial(sample) && !partialAllowed)) {
        unpaired.add(names.get(sample));
      } else {
        spare.remove(join.key().values().get(match.row(sample)));
      }
    }
    String sides = sides(unpaired, List.copyOf(spare));
    if (!ambiguous.isEmpty()) {
      throw table.refusal(
          "the names %s match the sample sheet's only in part, and in more than one way. Spell them alike."
                  .formatted(Diagnostics.someQuoted(ambiguous))
              + sides);
    } else if (!pairs.isEmpty() && !partialAllowed) {
      throw table.refusal(
          "the names of ",
          unpaired.size(),
          " samples differ from the sample sheet's. Samples are joined by name, never by position.",
          sides,
          "\n",
          option(ReadOptions.PARTIAL_NAMES),
          " would pair ",
          Diagnostics.some(pairs),
          ".");
    } else if (!pairs.isEmpty()) {
      table.assume("partial names", "%d, such as %s".formatted(pairs.size(), pairs.get(0)));
    }
    if (!match.sharedRows().isEmpty()) {
      table.warn(
          "Several samples belong to each of these patients, and got the same class: %s. Check that it holds for all of them."
              .formatted(Diagnostics.someQuoted(match.sharedRows())));
    }
    if (!unpaired.isEmpty() && !spare.isEmpty()) {
      table.warn("Some names found no partner." + sides.replace('\n', ' '));
    } else if (!spare.isEmpty()) {
      table.warn(
          "The table lacks these samples of %s: %s."
              .formatted(diagnostics.file(), Diagnostics.someQuoted(List.copyOf(spare))));
    }
  }

  private String sides(List<String> names, List<String> keys) {
    List<String> misses = new ArrayList<>();
    names.stream()
        .limit(Diagnostics.LISTED)
        .forEach(
            name ->
                NameLookup.near(name, keys).stream()
                    .findFirst()
                    .ifPresent(
                        near ->
                            misses.add(
                                Diagnostics.quote(name) + " and " + Diagnostics.quote(near))));
    return "\nOnly in the table: %s.\nOnly in %s: %s.%s"
        .formatted(
            Diagnostics.someQuoted(names),
            diagnostics.file(),
            Diagnostics.someQuoted(keys),
            misses.isEmpty() ? "" : "\nNear misses: " + Diagnostics.some(misses) + ".");
  }
}
