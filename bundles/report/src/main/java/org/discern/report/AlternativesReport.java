package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.discern.api.selection.Selection;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.content.Wording;
import org.discern.report.csv.CsvRows;
import org.discern.report.json.Json;
import org.discern.report.json.ResultWriter;
import org.discern.report.text.TextPage;
import org.discern.report.text.Verdict;

/** Several sets of the least size: what they share, and how they differ. */
record AlternativesReport(Alternatives alternatives) implements Report.Tabular {
  private static final int FEW_NAMES = 12;

  @Override
  public void text(Writer out, PageSize size) throws IOException {
    Selection selection = alternatives.selection();
    TextPage page = new TextPage(out, size);
    SelectionReport.header(page, selection);
    page.blank();
    new Verdict(selection).writeBounds(page);
    page.blank();
    page.paragraph(standing());

    List<String> common = alternatives.common();
    Set<String> essential = Set.copyOf(alternatives.essential());
    page.blank();
    page.paragraph(meaningOfCommon(common.size(), essential.size()));
    names(page, alternatives.complete() ? "Common" : "Essential", alternatives.essential());
    names(page, "So far", common.stream().filter(name -> !essential.contains(name)).toList());

    Map<String, Integer> others = others();
    if (!others.isEmpty()) {
      page.blank();
      sets(page, others.keySet());
      page.blank();
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("Other feature", "In sets"));
      int shown = page.room(others.size());
      others.entrySet().stream()
          .limit(shown)
          .forEach(
              entry ->
                  rows.add(
                      List.of(
                          entry.getKey(), entry.getValue() + " of " + alternatives.sets().size())));
      page.table(rows);
      if (shown < others.size()) {
        page.paragraph(
            "... and "
                + (others.size() - shown)
                + " more. For all of them, add --output FILE.csv, or | less.");
      }
    }
  }

  private String standing() {
    List<Alternatives.Entry> sets = alternatives.sets();
    String found =
        Wording.count(sets.size(), "set")
            + " of "
            + Wording.count(alternatives.selection().k(), "feature")
            + ". ";
    String proof =
        alternatives
            .searchedBy()
            .map(id -> "by a finished search (" + id + ")")
            .orElse("by the bounds");
    if (alternatives.complete()) {
      return found + "The list is complete, " + proof + ".";
    }
    if (alternatives.unlistedBeta().isEmpty()) {
      return found
          + "There is no other of this size, "
          + proof
          + ", but the size is not proved the best."
          + ending();
    }
    int unlisted = alternatives.unlistedBeta().getAsInt();
    if (alternatives.ending() == Selection.Ending.PROOF) {
      return found
          + "There are more, but none with a beta above "
          + unlisted
          + ", "
          + proof
          + ". To list them, raise --count.";
    }
    return found + "There may be others, with a beta of up to " + unlisted + "." + ending();
  }

  private String ending() {
    return switch (alternatives.ending()) {
      case PROOF -> "";
      case TIME_LIMIT -> " A greater --time-limit may tell.";
      case WORK_LIMIT -> " A greater --work-limit may tell.";
      case CANCELLED -> " The search was interrupted.";
      case GAVE_UP -> " The method could go no further.";
    };
  }

  private String meaningOfCommon(int common, int essential) {
    String shared = "Features in every listed set: " + common + ".";
    return alternatives.complete() || common == 0
        ? shared
        : shared
            + " Proved to be in the unlisted sets too: "
            + essential
            + "."
            + (essential < common ? " The rest are common only so far." : "");
  }

  private static void names(TextPage page, String label, List<String> names) throws IOException {
    if (!names.isEmpty()) {
      page.field(label, Wording.list(names, page.few(FEW_NAMES)));
    }
  }

  private void sets(TextPage page, Set<String> others) throws IOException {
    String lead = "Set   Beta  ";
    page.hanging(lead, "Features beside the common ones");
    int number = 0;
    for (Alternatives.Entry set : alternatives.sets()) {
      page.hanging(
          TextPage.padded(TextPage.padded(++number + " ", 6) + set.beta() + " ", lead.length()),
          Wording.list(
              set.features().stream().filter(others::contains).toList(), page.few(FEW_NAMES / 2)));
    }
  }

  /** The number of sets that each feature is in, the most frequent first. */
  private Map<String, Integer> occurrences() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    alternatives
        .sets()
        .forEach(set -> set.features().forEach(name -> counts.merge(name, 1, Integer::sum)));
    Map<String, Integer> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEachOrdered(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return sorted;
  }

  private Map<String, Integer> others() {
    Map<String, Integer> others = occurrences();
    others.values().removeIf(count -> count == alternatives.sets().size());
    return others;
  }

  @Override
  public void json(Writer out) throws IOException {
    Selection selection = alternatives.selection();
    var document = Json.object();
    document.put("alpha", selection.alpha());
    document.put("alphaUpperBound", selection.alphaUpperBound().value());
    document.put("k", selection.k());
    document.put("kLowerBound", selection.kLowerBound().value());
    document.put("sets", alternatives.sets().stream().map(Alternatives.Entry::features).toList());
    document.put("betas", alternatives.sets().stream().map(Alternatives.Entry::beta).toList());
    document.put("common", alternatives.common());
    document.put("essential", alternatives.essential());
    document.put("occurrences", others());
    document.put("complete", alternatives.complete());
    document.put("unlistedBetaUpperBound", ResultWriter.orNull(alternatives.unlistedBeta()));
    document.put("searchedBy", alternatives.searchedBy().orElse(null));
    document.put("ending", ResultWriter.word(alternatives.ending()));
    document.put("warnings", selection.warnings());
    document.put("input", ResultWriter.input(selection.origin()));
    Json.write(document, out);
  }

  @Override
  public void csv(Writer out) throws IOException {
    List<Set<String>> sets =
        alternatives.sets().stream().map(set -> Set.copyOf(set.features())).toList();
    Set<String> essential = Set.copyOf(alternatives.essential());
    CsvRows rows = new CsvRows(out);
    List<String> heading = new ArrayList<>(List.of("name", "sets", "essential"));
    IntStream.rangeClosed(1, sets.size()).forEach(number -> heading.add("set" + number));
    rows.add(heading);
    for (Map.Entry<String, Integer> entry : occurrences().entrySet()) {
      String name = entry.getKey();
      List<String> row =
          new ArrayList<>(
              List.of(name, entry.getValue().toString(), essential.contains(name) ? "1" : "0"));
      sets.forEach(set -> row.add(set.contains(name) ? "1" : "0"));
      rows.add(row);
    }
    rows.flush();
  }
}
