package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Service;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.internal.report.RunContext;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Fact;

/** What every page says about its table. */
record DatasetSummary(
    Origin origin, Map<String, Integer> classSizes, int featuresRead, RunContext context) {
  private static final int FEW = 8;
  private static final int NAMEABLE_CLASSES = 48;

  DatasetSummary(Origin origin, Samples samples, int featuresRead, RunContext context) {
    this(origin, samples.classSizes(), featuresRead, context);
  }

  /** The table's name without its folders. */
  String title() {
    return origin.name().substring(origin.name().lastIndexOf('/') + 1);
  }

  /** "tumour from normal", or "the 4 classes apart": what follows "tell". */
  String contrast() {
    List<String> names = List.copyOf(classSizes.keySet());
    if (names.size() != 2 || String.join("", names).length() > NAMEABLE_CLASSES) {
      return "the " + names.size() + " classes apart";
    }
    boolean words =
        names.stream().allMatch(name -> name.codePoints().filter(Character::isLetter).count() > 1);
    String lead = words ? "" : "class ";
    return lead + names.get(0) + " from " + lead + names.get(1);
  }

  List<String> warnings(List<String> ofSolving) {
    return Stream.concat(origin.warnings().stream(), ofSolving.stream()).distinct().toList();
  }

  /** The first sentences of the methods. */
  String data() {
    ReadOptions reading = context.readOptions();
    List<String> classes = new ArrayList<>();
    int samples = classSizes.values().stream().mapToInt(size -> size).sum();
    classSizes.forEach((name, size) -> classes.add(text("%s: %s", name, size)));
    String sizes = when(classes.size() <= FEW, " (%s)", String.join("; ", classes));
    Optional<String> kept = reading.get(ReadOptions.VERSUS_REST);
    List<String> dropped = reading.get(ReadOptions.DROP_SAMPLES).orElse("").lines().toList();
    return paragraph(
        text(
            "The table had %s and %s in %s classes%s.",
            count(featuresRead, "feature"), count(samples, "sample"), classes.size(), sizes),
        when(kept.isPresent(), "All classes but %s were taken as one.", kept.orElse("")),
        when(
            reading.get(ReadOptions.CLASSES).isPresent(),
            "Samples of other classes were left out."),
        when(!dropped.isEmpty(), "This is after leaving out %s.", Wording.list(dropped, FEW)));
  }

  static String repeatability(Stream<Selection.Ending> endings) {
    return repeatability(
        endings.anyMatch(
            ending ->
                ending == Selection.Ending.TIME_LIMIT || ending == Selection.Ending.CANCELLED));
  }

  static String repeatability(boolean cutShort) {
    return cutShort
        ? "The clock or an interrupt ended this run, so another may give other sets. With --work-limit in place of --time-limit a run repeats exactly."
        : "Run it in the same folder, on a table with the digest below.";
  }

  List<Fact> facts(List<Service> services) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Table", origin.name()));
    facts.add(new Fact("SHA-256", origin.sha256()));
    facts.add(new Fact("Assumed", joined(origin.assumptions(), ": ")));
    facts.add(
        new Fact(
            "Plug-ins",
            services.stream()
                .map(service -> service.id() + " (" + service.kind() + ")")
                .collect(Collectors.joining("; "))));
    facts.add(new Fact("Versions", joined(context.versions(), " ")));
    facts.removeIf(fact -> fact.value().isEmpty());
    return facts;
  }

  private static String joined(Map<String, String> entries, String between) {
    return entries.entrySet().stream()
        .map(entry -> entry.getKey() + between + entry.getValue())
        .collect(Collectors.joining("; "));
  }
}
