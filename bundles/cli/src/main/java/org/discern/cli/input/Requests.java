package org.discern.cli.input;

import static org.discern.internal.option.RequestOptions.DIFFERENCES;
import static org.discern.internal.option.RequestOptions.EXCLUDE;
import static org.discern.internal.option.RequestOptions.EXCLUDE_PATTERN;
import static org.discern.internal.option.RequestOptions.INCLUDE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.cli.command.CommandContext;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.PanelOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.table.NamePattern;
import org.discern.internal.table.Names;

/**
 * Makes a request of options as they were typed. It holds features' own names alone, so its result
 * can be verified without the files that listed them.
 */
public final class Requests {
  private static final int MANY_SAMPLES = 2000;
  private static final int MOST_NAMED = 100;

  /** The pace of the pair scan on one core, where a word holds 64 features. */
  private static final double WORDS_PER_SECOND = 1e9;

  private final OptionValues given;
  private final Table table;
  private final CommandContext context;
  private final FeatureNames known;

  private Requests(OptionValues given, Table table, CommandContext context) {
    this.given = given;
    this.table = table;
    this.context = context;
    known = new FeatureNames(table, given.get(DIFFERENCES));
  }

  /** The request of {@code select}, which excludes by name what a pattern matches. */
  public static SelectionRequest selection(OptionValues given, Table table, CommandContext context)
      throws InterruptedException {
    warnOfPairs(table, context);
    if (RequestOptions.FORCED.stream().noneMatch(given::has)) {
      return RequestOptions.request(given);
    }
    Requests requests = new Requests(given, table, context);
    OptionValues values = requests.forced();
    Set<String> excluded = new LinkedHashSet<>(values.get(EXCLUDE));
    if (given.has(EXCLUDE_PATTERN)) {
      Set<String> matched = requests.matched(given.get(EXCLUDE_PATTERN));
      values.get(INCLUDE).forEach(matched::remove);
      excluded.addAll(matched);
    }
    return RequestOptions.request(values.with(EXCLUDE, List.copyOf(excluded)));
  }

  private static void warnOfPairs(Table table, CommandContext context) {
    long samples = table.samples().size();
    double pairs = samples * (samples - 1.0) / 2;
    double seconds =
        pairs * Math.ceil(table.features().size() / (double) Long.SIZE) / WORDS_PER_SECOND;
    if (samples >= MANY_SAMPLES) {
      context
          .printer()
          .tell(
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
              "', whose time grows only with the samples.");
    }
  }

  public static PanelRequest panel(OptionValues given, Table table, CommandContext context)
      throws InterruptedException {
    if (given.has(EXCLUDE_PATTERN)) {
      // A pattern that stalls is refused here, before it takes a place in the queue.
      search(given, table, context);
    }
    if (Stream.of(INCLUDE, EXCLUDE, PanelOptions.SCORE, PanelOptions.COSTS).noneMatch(given::has)) {
      return PanelOptions.request(given, Map.of());
    }
    Requests requests = new Requests(given, table, context);
    OptionValues values =
        requests.forced().with(PanelOptions.SCORE, requests.oneFeatureEach(PanelOptions.SCORE));
    Map<String, Double> costs =
        given
            .find(PanelOptions.COSTS)
            .map(
                file ->
                    CostFile.read(
                        Message.option(PanelOptions.COSTS.name(), file),
                        context.input(file),
                        requests.known))
            .orElse(Map.of());
    return PanelOptions.request(values, costs);
  }

  /** An excluded symbol stands for all its features but those that are included. */
  private OptionValues forced() {
    List<String> included = oneFeatureEach(INCLUDE);
    Set<String> excluded = new LinkedHashSet<>();
    for (String name : present(Message.option(EXCLUDE.name()), listed(EXCLUDE))) {
      List<String> meant = known.meantBy(name);
      meant.stream()
          .filter(feature -> meant.size() == 1 || !included.contains(feature))
          .forEach(excluded::add);
    }
    return given.with(INCLUDE, included).with(EXCLUDE, List.copyOf(excluded));
  }

  private List<String> oneFeatureEach(Option<List<String>> option) {
    Set<String> features = new LinkedHashSet<>();
    for (String name : listed(option)) {
      List<String> meant = known.meantBy(name);
      if (meant.size() > 1) {
        throw DiscernException.input(
            Message.option(option.name(), name),
            ": this is the gene symbol of " + meant.size() + " features: ",
            String.join(", ", meant) + ". Name the one that you mean.");
      }
      features.addAll(meant);
    }
    return List.copyOf(features);
  }

  /** The names in an option, with those of each file in the place of its {@code @FILE}. */
  private List<String> listed(Option<List<String>> option) {
    List<String> names = new ArrayList<>();
    for (String item : given.names(option, known.all())) {
      if (item.startsWith("@") && item.length() > 1 && !known.isNameOrSymbol(item)) {
        Message source = Message.option(option.name(), item);
        List<String> inFile =
            NameFile.read(
                source,
                context.input(item.substring(1)),
                known,
                file -> context.services().reports().readAny(file).featureNames());
        // A base panel of which nothing is there is the wrong file, and is left for the job to
        // refuse.
        boolean base = option.equals(INCLUDE) && inFile.stream().anyMatch(known::isNameOrSymbol);
        names.addAll(base ? present(source, inFile) : inFile);
      } else {
        names.add(item);
      }
    }
    names.forEach(context.printer()::registerName);
    return names;
  }

  /** The names that the table has. The user is told of the others. */
  private List<String> present(Message source, List<String> names) {
    Map<Boolean, List<String>> has =
        names.stream().distinct().collect(Collectors.partitioningBy(known::isNameOrSymbol));
    List<String> absent = has.getOrDefault(false, List.of());
    if (!absent.isEmpty()) {
      context.warnInResult(
          "Passed over in "
              + source.spell(context.printer().frontend())
              + ", since "
              + table.origin().name()
              + " has no such feature: "
              + Names.some(absent, MOST_NAMED)
              + ".");
    }
    return has.getOrDefault(true, List.of());
  }

  /** The features that a pattern matches, and the differences in which one of those has a part. */
  private Set<String> matched(String regex) throws InterruptedException {
    Message option = Message.option(EXCLUDE_PATTERN.name(), regex);
    Set<String> matched = search(given, table, context);
    if (matched.isEmpty()) {
      context
          .printer()
          .warn(option.spell(context.printer().frontend()) + " matches no name or gene symbol.");
    } else if (given.get(DIFFERENCES)) {
      matched.addAll(differencesWith(matched));
    }
    return matched;
  }

  private static Set<String> search(OptionValues given, Table table, CommandContext context)
      throws InterruptedException {
    Budget budget =
        context
            .services()
            .jobs()
            .settings()
            .limits(
                given.find(RequestOptions.TIME_LIMIT), OptionalLong.empty(), OptionalInt.empty())
            .budget(Budget.unlimited());
    return context.step(
        "Matching the pattern",
        () -> NamePattern.matches(given.get(EXCLUDE_PATTERN), table.features(), budget));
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
    differences.removeIf(known.all()::contains);
    return differences;
  }
}
