package org.discern.web;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.QuotedCSV;
import org.eclipse.jetty.http.QuotedQualityCSV;

/** Chooses among media types as RFC 9110 says, from the ranges that Jetty has parsed. */
final class Accept {
  private Accept() {}

  /** The offered types that the headers allow, best first. The narrowest range rates a type. */
  static List<String> among(List<String> offered, List<String> headers) {
    String header = String.join(",", headers).toLowerCase(Locale.ROOT);
    List<String> named = ranges(new QuotedCSV(), header);
    // By falling weight, and without those of weight 0.
    List<String> wanted = ranges(new QuotedQualityCSV(), header);
    ToIntFunction<String> rank =
        type ->
            Stream.of(type, type.replaceFirst("/.*", "/*"), "*/*")
                .filter(named::contains)
                .findFirst()
                .map(wanted::indexOf)
                .orElse(named.isEmpty() ? 0 : -1);
    return offered.stream()
        .filter(type -> rank.applyAsInt(type) >= 0)
        .sorted(Comparator.comparingInt(rank))
        .toList();
  }

  private static List<String> ranges(QuotedCSV parser, String header) {
    parser.addValue(header);
    return parser.getValues().stream().map(HttpField::stripParameters).toList();
  }
}
