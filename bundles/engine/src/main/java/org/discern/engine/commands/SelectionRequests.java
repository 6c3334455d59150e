package org.discern.engine.commands;

import static org.discern.internal.option.RequestOptions.DIFFERENCES;
import static org.discern.internal.option.RequestOptions.EXCLUDE;
import static org.discern.internal.option.RequestOptions.EXCLUDE_PATTERN;
import static org.discern.internal.option.RequestOptions.INCLUDE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.discern.api.Message;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.commands.command.CommandContext;
import org.discern.commands.input.NamedFeatures;
import org.discern.engine.result.SelectionOptions;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;

/**
 * Makes a selection's request of options as they were typed. It excludes by name what a pattern
 * matches.
 */
record SelectionRequests(OptionValues given, Table table, CommandContext context) {
  private static final int MANY_SAMPLES = 2000;

  /** The pace of the pair scan on one core, where a word holds 64 features. */
  private static final double WORDS_PER_SECOND = 1e9;

  SelectionRequest request() throws InterruptedException {
    warnOfPairs();
    if (RequestOptions.FORCED.stream().noneMatch(given::has)) {
      return SelectionOptions.request(given);
    }
    OptionValues values = new NamedFeatures(given, table, context).forced();
    Set<String> excluded = new LinkedHashSet<>(values.get(EXCLUDE));
    if (given.has(EXCLUDE_PATTERN)) {
      Set<String> matched = matched(given.get(EXCLUDE_PATTERN));
      values.get(INCLUDE).forEach(matched::remove);
      excluded.addAll(matched);
    }
    return SelectionOptions.request(values.with(EXCLUDE, List.copyOf(excluded)));
  }

  private void warnOfPairs() {
    long samples = table.samples().size();
    double pairs = samples * (samples - 1.0) / 2;
    double seconds =
        pairs * Math.ceil(table.features().size() / (double) Long.SIZE) / WORDS_PER_SECOND;
    if (samples >= MANY_SAMPLES) {
      context
          .caller()
          .tell(
              Message.of(
                  String.format(
                      Locale.ROOT,
                      "warning: %,d samples make %,.0f pairs. With all %,d features, one pass over them takes up to about %,.0f s, and a solution needs dozens.\n",
                      samples,
                      pairs,
                      table.features().size(),
                      Math.ceil(seconds)),
                  "For a table like this, use '",
                  Message.command("panel"),
                  " TABLE ",
                  Message.option("size", "K"),
                  "', whose time grows only with the samples."));
    }
  }

  /** The features that a pattern matches, and the differences in which one of those has a part. */
  private Set<String> matched(String regex) throws InterruptedException {
    Message option = Message.option(EXCLUDE_PATTERN.name(), regex);
    Set<String> matched = NamedFeatures.search(given, table, context);
    if (matched.isEmpty()) {
      context
          .caller()
          .warn(option.spell(context.caller().frontend()) + " matches no name or gene symbol.");
    } else if (given.get(DIFFERENCES)) {
      matched.addAll(differencesWith(matched));
    }
    return matched;
  }

  private List<String> differencesWith(Set<String> terms) {
    List<String> numeric =
        table.features().stream().filter(each -> !each.nominal()).map(Feature::name).toList();
    List<String> differences = new ArrayList<>();
    for (int first = 0; first < numeric.size(); first++) {
      boolean any = terms.contains(numeric.get(first));
      for (String second : numeric.subList(first + 1, numeric.size())) {
        if (any || terms.contains(second)) {
          differences.add(numeric.get(first) + "-" + second);
        }
      }
    }
    // A feature may be named like a difference, as HLA-A is.
    differences.removeIf(
        table.features().stream().map(Feature::name).collect(Collectors.toSet())::contains);
    return differences;
  }
}
