package org.discern.report.text;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.discern.api.selection.Selection;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.result.Conditions;
import org.discern.report.content.Occurrences;
import org.discern.report.content.Wording;

/** Several sets of the least size: what they share, and how they differ. */
public record AlternativesText(TextPage page, Alternatives alternatives) {
  private static final int FEW_NAMES = 12;

  public void write() {
    SelectionText first = new SelectionText(page, alternatives.selection());
    first.header();
    page.blank();
    first.bounds();
    page.blank();
    page.paragraph(standing());

    List<String> common = alternatives.common();
    Set<String> essential = Set.copyOf(alternatives.essential());
    page.blank();
    page.paragraph(meaningOfCommon(common.size(), essential.size()));
    page.names(
        alternatives.complete() ? "Common" : "Essential", alternatives.essential(), FEW_NAMES);
    page.names(
        "So far", common.stream().filter(name -> !essential.contains(name)).toList(), FEW_NAMES);

    Map<String, Integer> others = Occurrences.inSome(alternatives);
    if (!others.isEmpty()) {
      page.blank();
      sets(others.keySet());
      page.blank();
      page.table(
          List.of("Other feature", "In sets"),
          List.copyOf(others.entrySet()),
          entry -> List.of(entry.getKey(), entry.getValue() + " of " + alternatives.sets().size()),
          TextPage.ALL_AS_CSV);
    }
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
    page.hanging(lead, "Features beside the common ones");
    int number = 0;
    for (Alternatives.Entry set : alternatives.sets()) {
      page.hanging(
          TextPage.padded(TextPage.padded(++number + " ", 6) + set.beta() + " ", lead.length()),
          Wording.list(
              set.features().stream().filter(others::contains).toList(), page.few(FEW_NAMES / 2)));
    }
  }
}
