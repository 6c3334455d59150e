package org.discern.importing;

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

/** A file that says things about the samples of another. */
final class SampleSheet {
  private static final int NAMES_TO_JUDGE_BY = 1000;

  private final Content content;
  private final Findings findings;

  /**
   * The sheet by its columns, and then by its rows if it may lie that way. Empty for a CLS file.
   */
  private final List<List<Attribute>> readings = new ArrayList<>();

  private record Join(List<Attribute> attributes, Attribute key, NameMatch match) {}

  SampleSheet(Content content) {
    this.content = content;
    findings = content.findings();
    content.grid().ifPresent(this::read);
  }

  private void read(Grid grid) {
    List<Attribute> attributes = new ArrayList<>();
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
              grid.name(column).isEmpty() ? findings.column(column) : grid.name(column),
              grid.column(column)));
    }
    readings.add(attributes);
    List<Attribute> byRows = new ArrayList<>();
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

  private static Attribute attribute(String name, List<String> values) {
    return new Attribute(name, Findings.quote(name), values, false, Attribute.ELSEWHERE);
  }

  /** The share of these names that the sheet has, even in part, judged by some of them. */
  double share(List<String> names) {
    int step = 1 + names.size() / NAMES_TO_JUDGE_BY;
    List<String> some =
        IntStream.iterate(0, i -> i < names.size(), i -> i + step).mapToObj(names::get).toList();
    return best(some).map(join -> (double) join.match().matched() / some.size()).orElse(0.0);
  }

  /** A line for a message, on what seem to be the sheet's names. */
  String describeNames() {
    return readings.isEmpty()
        ? ""
        : "\n%s has: %s.".formatted(findings.file(), Findings.someQuoted(likelyKey().values()));
  }

  private Attribute likelyKey() {
    List<Attribute> columns = readings.get(0);
    return columns.stream()
        .filter(column -> Headings.namesSamples(column.name()))
        .findFirst()
        .orElse(columns.get(0));
  }

  private Optional<Join> best(List<String> names) {
    Join best = null;
    for (int i = 0; i < readings.size(); i++) {
      List<Attribute> attributes = readings.get(i);
      List<Attribute> keys = new ArrayList<>(i == 0 ? attributes : attributes.subList(0, 1));
      // Of two that match as well, the column "sample" is meant, and not the one that counts rows.
      keys.sort(Comparator.comparing(key -> !Headings.namesSamples(key.name())));
      for (Attribute key : keys) {
        if (2L * Attribute.counts(key.values()).size()
                <= key.values().stream().filter(value -> !value.isEmpty()).count()
            && !Headings.namesSamples(key.name())) {
          continue;
        }
        NameMatch match = new NameMatch(names, key.values());
        if (match.score() > (best == null ? 0 : best.match().score())) {
          best = new Join(attributes, key, match);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * The sheet's attributes for the table's samples, in their order, and empty for those it lacks.
   */
  List<Attribute> join(Layout layout, ReadOptions options) {
    Findings table = layout.findings;
    if (readings.isEmpty()) {
      table.assume("labels", findings.file() + ", by position");
      return content.annotationsOf(layout.samples());
    }
    List<String> names =
        layout
            .sampleNames()
            .orElseThrow(
                () ->
                    table.refusal(
                        "the samples have no names by which to find them in %s. Name their column with --names."
                            .formatted(findings.file())));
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
    table.assume("labels", "%s, by the names in %s".formatted(findings.file(), join.key().place()));
    List<Attribute> joined = new ArrayList<>();
    NameMatch match = join.match();
    for (Attribute attribute : join.attributes()) {
      List<String> values =
          IntStream.range(0, names.size())
              .map(match::row)
              .mapToObj(row -> row == NameMatch.NONE ? "" : attribute.values().get(row))
              .toList();
      joined.add(
          new Attribute(
              attribute.name(),
              attribute.place() + " in " + findings.file(),
              values,
              attribute.verbatim(),
              Attribute.ELSEWHERE));
    }
    return joined;
  }

  /** The first line turned out to be a sample's. */
  private Join withoutHeader(Join join, List<String> names) {
    List<Attribute> attributes = new ArrayList<>();
    for (Attribute column : join.attributes()) {
      attributes.add(
          attribute(
              findings.column(attributes.size()),
              Stream.concat(Stream.of(column.name()), column.values().stream()).toList()));
    }
    Attribute key = attributes.get(join.attributes().indexOf(join.key()));
    return new Join(attributes, key, new NameMatch(names, key.values()));
  }

  /** A sheet may have a row for each run of a sample, as long as they agree in what is used. */
  private void requireOneRowEach(Join join, ReadOptions options) {
    List<String> asked =
        Stream.of(ReadOptions.CLASS, ReadOptions.BATCH, ReadOptions.GROUP)
            .flatMap(option -> options.get(option).stream())
            .toList();
    boolean named =
        join.attributes().stream().anyMatch(column -> Headings.classRank(column.name()) > 0);
    List<Attribute> used =
        join.attributes().stream()
            .filter(
                column ->
                    Names.indexOf(column.name(), asked) >= 0
                        || (!options.has(ReadOptions.CLASS)
                            && (!named || Headings.classRank(column.name()) > 0)))
            .toList();
    Map<String, Integer> firstRows = new HashMap<>();
    List<String> keys = join.key().values();
    for (int row = 0; row < keys.size(); row++) {
      Integer first = keys.get(row).isEmpty() ? null : firstRows.putIfAbsent(keys.get(row), row);
      for (Attribute attribute : first == null ? List.<Attribute>of() : used) {
        String earlier = attribute.values().get(Objects.requireNonNull(first));
        if (!earlier.equals(attribute.values().get(row))) {
          throw findings.refusal(
              "the sample %s is listed twice, with %s and %s for %s. Keep one of the two."
                  .formatted(
                      Findings.quote(keys.get(row)),
                      Findings.quote(earlier),
                      Findings.quote(attribute.values().get(row)),
                      attribute.place()));
        }
      }
    }
  }

  private void check(Join join, List<String> names, boolean partialAllowed, Findings table) {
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
                  .formatted(Findings.someQuoted(ambiguous))
              + sides);
    } else if (!pairs.isEmpty() && !partialAllowed) {
      throw table.refusal(
          "the names of %d samples differ from the sample sheet's. Samples are joined by name, never by position.%s\n--partial-names would pair %s."
              .formatted(unpaired.size(), sides, Findings.some(pairs)));
    } else if (!pairs.isEmpty()) {
      table.assume("partial names", "%d, such as %s".formatted(pairs.size(), pairs.get(0)));
    }
    if (!unpaired.isEmpty() && !spare.isEmpty()) {
      table.warn("Some names found no partner." + sides.replace('\n', ' '));
    } else if (!spare.isEmpty()) {
      table.warn(
          "The table lacks these samples of %s: %s."
              .formatted(findings.file(), Findings.someQuoted(List.copyOf(spare))));
    }
  }

  private String sides(List<String> names, List<String> keys) {
    List<String> misses = new ArrayList<>();
    names.stream()
        .limit(Findings.LISTED)
        .forEach(
            name ->
                Names.near(name, keys).stream()
                    .findFirst()
                    .ifPresent(
                        near -> misses.add(Findings.quote(name) + " and " + Findings.quote(near))));
    return "\nOnly in the table: %s.\nOnly in %s: %s.%s"
        .formatted(
            Findings.someQuoted(names),
            findings.file(),
            Findings.someQuoted(keys),
            misses.isEmpty() ? "" : "\nNear misses: " + Findings.some(misses) + ".");
  }
}
