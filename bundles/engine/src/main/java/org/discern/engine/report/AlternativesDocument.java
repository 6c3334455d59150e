package org.discern.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.discern.api.selection.Selection;
import org.discern.engine.report.wording.Occurrences;
import org.discern.engine.result.Alternatives;
import org.discern.engine.result.Conditions;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Wording;

/** Several sets of the least size: what they share, and how they differ. */
record AlternativesDocument(Document doc, Alternatives alternatives) {
  private static final int FEW_NAMES = 12;

  void write() {
    SelectionDocument first = new SelectionDocument(doc, alternatives.selection());
    first.header();
    first.bounds();
    doc.paragraph(standing());

    List<String> common = alternatives.common();
    Set<String> essential = Set.copyOf(alternatives.essential());
    doc.gap();
    doc.paragraph(meaningOfCommon(common.size(), essential.size()));
    doc.names(
        alternatives.complete() ? "Common" : "Essential", alternatives.essential(), FEW_NAMES);
    doc.names(
        "So far", common.stream().filter(name -> !essential.contains(name)).toList(), FEW_NAMES);

    Map<String, Integer> others = Occurrences.inSome(alternatives);
    if (!others.isEmpty()) {
      doc.gap();
      sets(others.keySet());
      doc.gap();
      doc.table(
          Listing.of(
                  "features",
                  List.copyOf(others.keySet()),
                  List.of(
                      Column.of("Other feature", name -> name),
                      Column.of(
                          "In sets",
                          name -> others.get(name) + " of " + alternatives.sets().size())))
              .cut(Listing.ALL_AS_CSV));
    }
    doc.data(this::data);
  }

  private String standing() {
    String found =
        Wording.count(alternatives.sets().size(), "set")
            + " of "
            + Wording.count(alternatives.selection().k(), "feature")
            + ". ";
    String proof =
        among()
            + alternatives
                .searchedBy()
                .map(id -> ", by a finished search (" + id + ")")
                .orElse(", by the bounds");
    if (alternatives.complete()) {
      return found + "The list is complete " + proof + ".";
    }
    if (alternatives.unlistedBeta().isEmpty()) {
      return found
          + "There is no other of this size "
          + proof
          + ", but the size is not proved the best."
          + ending();
    }
    int unlisted = alternatives.unlistedBeta().getAsInt();
    return found
        + (alternatives.ending() == Selection.Ending.PROOF
            ? "There are more, but none with a beta above %s, %s. To list them, raise --count."
                .formatted(unlisted, proof)
            : "There may be others, with a beta of up to %s, %s.%s"
                .formatted(unlisted, among(), ending()));
  }

  private String among() {
    return Wording.spelled(Conditions.of(alternatives.selection()).clause());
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
    if (alternatives.complete() || common == 0) {
      return shared;
    }
    return "%s Proved to be in the unlisted sets too, %s: %s.".formatted(shared, among(), essential)
        + (essential < common ? " The rest are common only so far." : "");
  }

  private void sets(Set<String> others) {
    String lead = "Set   Beta  ";
    doc.item(lead, "Features beside the common ones");
    int number = 0;
    for (Alternatives.Entry set : alternatives.sets()) {
      doc.item(
          Wording.padded(Wording.padded(++number + " ", 6) + set.beta() + " ", lead.length()),
          Wording.list(
              set.features().stream().filter(others::contains).toList(), doc.few(FEW_NAMES / 2)));
    }
  }

  private Listing<String> data() {
    Map<String, Integer> counts = Occurrences.inAny(alternatives);
    List<Column<String>> columns = new ArrayList<>();
    columns.add(Column.of("name", name -> name));
    columns.add(Column.of("sets", name -> String.valueOf(counts.get(name))));
    columns.add(membership("essential", Set.copyOf(alternatives.essential())));
    int number = 0;
    for (Alternatives.Entry set : alternatives.sets()) {
      columns.add(membership("set" + ++number, Set.copyOf(set.features())));
    }
    return Listing.of("features", List.copyOf(counts.keySet()), columns);
  }

  private static Column<String> membership(String title, Set<String> members) {
    return Column.of(title, name -> members.contains(name) ? "1" : "0");
  }
}
