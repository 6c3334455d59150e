package org.discern.report.source;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.discern.api.selection.Service;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.internal.report.RunContext;
import org.discern.report.document.Block;
import org.discern.report.document.Document;
import org.discern.report.wording.Wording;

/** What every page says about its table. */
public record DatasetSummary(
    Origin origin, Map<String, Integer> classSizes, int featuresRead, RunContext context) {
  private static final int FEW = 8;
  private static final int NAMEABLE_CLASSES = 48;

  public DatasetSummary(Origin origin, Samples samples, int featuresRead, RunContext context) {
    this(origin, samples.classSizes(), featuresRead, context);
  }

  /** Ends the facts on the input with those that only a page has, and gives the page its title. */
  public void title(Document doc, String command, String headline, List<Service> services) {
    doc.onPage(
        () -> {
          doc.fact("SHA-256", origin.sha256());
          doc.fact(
              "Plug-ins",
              services.stream().map(service -> service.id() + " (" + service.kind() + ")").toList(),
              ";");
          doc.fact(
              "Versions",
              context.versions().entrySet().stream()
                  .map(part -> part.getKey() + " " + part.getValue())
                  .toList(),
              ";");
        });
    doc.title(command, origin.name().substring(origin.name().lastIndexOf('/') + 1), headline);
  }

  /** "tumour from normal", or "the 4 classes apart": what follows "tell". */
  public String contrast() {
    List<String> names = List.copyOf(classSizes.keySet());
    if (names.size() != 2 || String.join("", names).length() > NAMEABLE_CLASSES) {
      return "the " + names.size() + " classes apart";
    }
    boolean words =
        names.stream().allMatch(name -> name.codePoints().filter(Character::isLetter).count() > 1);
    String lead = words ? "" : "class ";
    return lead + names.get(0) + " from " + lead + names.get(1);
  }

  /** Those of reading, and then the given ones. */
  public void warnings(Document doc, List<String> ofSolving) {
    Stream.concat(origin.warnings().stream(), ofSolving.stream()).distinct().forEach(doc::warning);
  }

  public String version() {
    return context.versions().getOrDefault("discern", "");
  }

  /** The first sentences of the methods. */
  public String data() {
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

  /** The last argument says whether the clock or an interrupt ended the run. */
  public static Block.Methods methods(String paragraph, CommandText command, boolean cutShort) {
    return new Block.Methods(
        paragraph,
        command.parts(),
        cutShort
            ? "The clock or an interrupt ended this run, so another may give other sets. With --work-limit in place of --time-limit a run repeats exactly."
            : "Run it in the same folder, on a table with the digest below.");
  }
}
