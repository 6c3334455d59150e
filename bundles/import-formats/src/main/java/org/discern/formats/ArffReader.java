package org.discern.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.discern.api.table.Column;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/**
 * Reads Weka's ARFF, with dense and sparse rows. Strings and dates are no features. Thread-safe.
 */
@Component
public final class ArffReader implements TableReader {
  /** An attribute, with its categories if it is nominal. */
  private record Attribute(Column column, Set<String> categories) {}

  @Override
  public String id() {
    return "arff";
  }

  @Override
  public String description() {
    return "Weka's ARFF, dense or sparse";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    // Where comments fill the head, the name has to tell.
    return source
        .head()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("%"))
        .findFirst()
        .map(line -> line.matches("(?is)@relation\\b.*"))
        .orElse(source.head().contains("%") && source.name().matches("(?is).*\\.arff(\\.gz)?"));
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (Lines lines = new Lines(source, sink)) {
      List<Attribute> attributes = attributes(lines, sink);
      sink.header(
          lines.number(),
          TableSink.Rows.SAMPLES,
          attributes.stream().map(Attribute::column).toList());
      Column last = attributes.get(attributes.size() - 1).column();
      if (last.role() == Role.NOMINAL) {
        sink.suggestClass(last.name());
      }
      boolean weighted = false;
      while (lines.advance()) {
        ArffTokens words = new ArffTokens(lines);
        if (words.hasMore()) {
          sink.startRow(lines.number());
          if (words.skip('{')) {
            sendSparse(attributes, words, lines, sink);
          } else {
            sendDense(attributes, words, lines, sink);
          }
          weighted |= endRow(words, attributes.size(), lines);
          sink.endRow();
        }
      }
      if (weighted) {
        sink.warn("The weights of the samples were ignored.");
      }
    }
  }

  private static List<Attribute> attributes(Lines lines, TableSink sink) throws IOException {
    List<Attribute> attributes = new ArrayList<>();
    while (true) {
      lines.expect("@data");
      ArffTokens words = new ArffTokens(lines);
      String keyword = words.hasMore() ? words.next("a keyword").toLowerCase(Locale.ROOT) : "";
      if (keyword.equals("@data") && !attributes.isEmpty()) {
        return attributes;
      } else if (keyword.equals("@attribute")) {
        attributes.add(attribute(words, lines, sink));
      } else if (!keyword.isEmpty() && !keyword.equals("@relation")) {
        throw lines.refusal(
            "%s stands where @attribute is expected. Correct it, or put %% before a comment."
                .formatted(Lines.quote(keyword)));
      }
    }
  }

  private static Attribute attribute(ArffTokens words, Lines lines, TableSink sink) {
    sink.reserve(2L * Lines.STRING_BYTES + lines.line().length());
    String name = words.next("the attribute's name").strip();
    if (words.skip('{')) {
      Set<String> categories = new LinkedHashSet<>();
      while (!words.skip('}')) {
        sink.reserve(2L * Lines.STRING_BYTES);
        categories.add(words.next("a category or the closing brace"));
      }
      return new Attribute(new Column(name, Role.NOMINAL), categories);
    }
    String type = words.next("the attribute's type");
    Role role =
        switch (type.toLowerCase(Locale.ROOT)) {
          case "numeric", "real", "integer" -> Role.NUMERIC;
          case "string", "date" -> Role.ANNOTATION;
          default ->
              throw lines.refusal(
                  "the type %s cannot be read. Use numeric, string, date or categories in braces, and put quotes around a name with blanks."
                      .formatted(Lines.quote(type)));
        };
    return new Attribute(new Column(name, role), Set.of());
  }

  private static void sendDense(
      List<Attribute> attributes, ArffTokens words, Lines lines, TableSink sink) {
    for (Attribute attribute : attributes) {
      send(attribute, words, lines, sink);
    }
  }

  private static void sendSparse(
      List<Attribute> attributes, ArffTokens words, Lines lines, TableSink sink) {
    int next = 0;
    while (!words.skip('}')) {
      int index =
          lines.whole(words.next("an index or the closing brace"), "the index of an attribute");
      if (index < next || index >= attributes.size()) {
        throw lines.refusal(
            "the index %d is out of place. Indices must rise, from 0 to at most %d."
                .formatted(index, attributes.size() - 1));
      }
      attributes.subList(next, index).forEach(attribute -> sendOmitted(attribute, sink));
      send(attributes.get(index), words, lines, sink);
      next = index + 1;
    }
    attributes.subList(next, attributes.size()).forEach(attribute -> sendOmitted(attribute, sink));
  }

  /** What a sparse row omits is not missing: it is 0, or the first category. */
  private static void sendOmitted(Attribute attribute, TableSink sink) {
    if (attribute.column().role() == Role.NUMERIC) {
      sink.number(0);
    } else {
      sink.text(attribute.categories().isEmpty() ? "" : attribute.categories().iterator().next());
    }
  }

  private static void send(Attribute attribute, ArffTokens words, Lines lines, TableSink sink) {
    String value = words.next("a value");
    if (value.equals("?") && !words.wasQuoted()) {
      sink.text("");
    } else if (attribute.column().role() == Role.NOMINAL
        && !attribute.categories().contains(value)) {
      throw lines.refusal(
          "%s is not among the categories of %s. Correct it, or add it to the header."
              .formatted(Lines.quote(value), Lines.quote(attribute.column().name())));
    } else {
      sink.text(value);
    }
  }

  /** Returns whether the row ends with a weight. */
  private static boolean endRow(ArffTokens words, int attributes, Lines lines) {
    words.skip(',');
    boolean weighted = words.skip('{');
    if (weighted) {
      words.next("the weight");
    }
    if ((weighted && !words.skip('}')) || words.hasMore()) {
      throw lines.refusal(
          "this row has more than the %d values of the attributes. Put quotes around a value with blanks or commas."
              .formatted(attributes));
    }
    return weighted;
  }
}
