package org.discern.commands.input;

import static org.discern.internal.option.RequestOptions.DIFFERENCES;
import static org.discern.internal.option.RequestOptions.EXCLUDE;
import static org.discern.internal.option.RequestOptions.EXCLUDE_PATTERN;
import static org.discern.internal.option.RequestOptions.INCLUDE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Table;
import org.discern.commands.command.CommandContext;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.table.NamePattern;
import org.discern.internal.table.Names;

/**
 * Turns the lists in options, as they were typed, into features' own names. A result that holds
 * those can be verified without the files that listed them.
 */
public final class NamedFeatures {

  private static final int MOST_NAMED = 100;

  private final OptionValues given;
  private final Table table;
  private final CommandContext context;
  private final FeatureNames known;

  public NamedFeatures(OptionValues given, Table table, CommandContext context) {
    this.given = given;
    this.table = table;
    this.context = context;
    known = new FeatureNames(table, given.get(DIFFERENCES));
  }

  public FeatureNames known() {
    return known;
  }

  /** An excluded symbol stands for all its features but those that are included. */
  public OptionValues forced() {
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

  public List<String> oneFeatureEach(Option<List<String>> option) {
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
                    file -> context.services().read(file).featureNames())
                .stream()
                .flatMap(name -> known.split(name).stream())
                .toList();
        // A base panel of which nothing is there is the wrong file, and is left for the job to
        // refuse.
        boolean base = option.equals(INCLUDE) && inFile.stream().anyMatch(known::isNameOrSymbol);
        names.addAll(base ? present(source, inFile) : inFile);
      } else {
        names.addAll(known.split(item));
      }
    }
    names.forEach(context.caller()::registerName);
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
              + source.spell(context.caller().frontend())
              + ", since "
              + table.origin().name()
              + " has no such feature: "
              + Names.some(absent, MOST_NAMED)
              + ".");
    }
    return has.getOrDefault(true, List.of());
  }

  /** The features that the pattern matches. One that stalls is refused. */
  public static Set<String> search(OptionValues given, Table table, CommandContext context)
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
}
