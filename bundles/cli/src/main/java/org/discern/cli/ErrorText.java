package org.discern.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.report.Reports;

/**
 * Makes a message safe for a terminal. A message may have several lines, so a line feed is spelled
 * out only within a text that is known to be the user's.
 */
final class ErrorText {
  private final Reports reports;
  private final List<String> brokenNames = new ArrayList<>();

  ErrorText(Reports reports) {
    this.reports = reports;
  }

  /** Notes a text that a message may quote. */
  void beware(String name) {
    if (name.indexOf('\n') >= 0 && !name.isBlank()) {
      brokenNames.add(name);
    }
  }

  void beware(Table table) {
    Samples samples = table.samples();
    samples.names().forEach(this::beware);
    samples.classNames().forEach(this::beware);
    samples.annotations().values().forEach(values -> values.forEach(this::beware));
    for (Feature feature : table.features()) {
      beware(feature.name());
    }
  }

  /** The message, with a line feed after each of its own lines and no other control character. */
  String of(String message) {
    String text = message;
    // The longest first, since one name may be part of another.
    brokenNames.sort(Comparator.comparingInt(String::length).reversed());
    for (String name : brokenNames) {
      text = text.replace(name, reports.printable(name));
    }
    return Stream.of(text.split("\n"))
        .map(line -> reports.printable(line) + "\n")
        .collect(Collectors.joining());
  }
}
