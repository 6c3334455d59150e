package org.discern.engine.report.wording;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.engine.result.Conditions;
import org.discern.engine.result.SearchProof;
import org.discern.engine.result.SelectionResult;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Typography;
import org.discern.report.wording.Wording;

/**
 * The phrases on a selection. Those on α, k and β say what the bound is, but not the {@link
 * Verdict}.
 */
public record SelectionWording(Selection selection, Notation notation) {
  public String alpha() {
    SelectionRequest request = selection.request();
    String onPairs = Wording.spelled(conditions().onPairs().given());
    Optional<Verdict> verdict = Verdict.onAlpha(selection);
    if (verdict.isEmpty()) {
      String allowed = notation.number(selection.alphaMax()) + onPairs;
      return selection.alpha() > selection.alphaMax()
          ? (request.alpha().isPresent() ? "as asked" : "by default")
              + ", with a capped demand: the hardest pair allows only "
              + allowed
          : "as asked; the candidates allow up to " + allowed;
    }
    if (request.maxFeatures().isEmpty()) {
      return "the greatest that the candidates allow" + onPairs + ", by " + proof(verdict.get());
    }
    String within =
        "greatest with at most " + notation.count(request.maxFeatures().getAsInt(), "feature");
    return bound(verdict.get(), within, conditions().withoutMaxFeatures(), "more");
  }

  public String size() {
    return bound(
        Verdict.onSize(selection), notation.text("least for this α"), conditions(), "less");
  }

  public String beta() {
    return bound(
        Verdict.onBeta(selection),
        notation.text("greatest for this α and k"),
        conditions(),
        "more");
  }

  /** The conditions of every bound, to end a sentence with. */
  public String among() {
    return Wording.spelled(conditions().clause());
  }

  private Conditions conditions() {
    return Conditions.of(selection);
  }

  private String bound(Verdict verdict, String best, Conditions conditions, String better) {
    String among = Wording.spelled(conditions.clause());
    if (verdict.proved()) {
      return "the %s %s, by %s".formatted(best, among, proof(verdict));
    }
    return "gap %s: %s, the %s is no %s than %s, by %s"
        .formatted(
            notation.number(verdict.gap()),
            among,
            best,
            better,
            notation.number(verdict.bound().value()),
            proof(verdict));
  }

  private String proof(Verdict verdict) {
    Bound bound = verdict.bound();
    String search =
        " ("
            + bound.searchedBy()
            + "; "
            + (verdict.hasDuals() ? "the LP bound" : "counting")
            + " alone gives "
            + notation.number(bound.certified())
            + ")";
    return switch (verdict.proof()) {
      case COUNTING -> "counting";
      case LP_BOUND -> "an LP bound";
      case FINISHED_SEARCH -> "a finished search" + search;
      case STOPPED_SEARCH -> "a search that " + stop() + search;
    };
  }

  /** Which searches verify can check, and which it takes on trust. */
  public String certificates() {
    SelectionResult.Bounds bounds = ((SelectionResult) selection).bounds();
    return Typography.paragraph(
        certificate(notation.text("α"), bounds.alpha(), bounds.proof(Phase.ALPHA)),
        certificate("k", bounds.k(), bounds.proof(Phase.SIZE)),
        certificate(notation.text("β"), bounds.beta(), bounds.proof(Phase.BETA)));
  }

  private static String certificate(String name, Bound bound, SearchProof proof) {
    if (bound.searchedBy() == null) {
      return "";
    }
    String search = "The search for " + name;
    return !proof.steps().isEmpty()
        ? search + " has its certificate in the saved result."
        : proof
            .file()
            .map(file -> search + " has its certificate in " + file + ".")
            .orElse(search + " has no certificate, so verify takes it on trust; see --proof.");
  }

  private String stop() {
    return switch (selection.ending()) {
      case TIME_LIMIT -> "the time limit stopped";
      case WORK_LIMIT -> "the work limit stopped";
      case CANCELLED -> "was interrupted";
      case PROOF, GAVE_UP -> "did not finish";
    };
  }

  /** What α and β promise of any two samples. */
  public String meaning() {
    SelectionRequest request = selection.request();
    Samples samples = selection.chosen().samples();
    String between =
        "In "
            + (selection.k() == 1
                ? "this feature"
                : "these " + notation.count(selection.k(), "feature"))
            + (request.batch().isPresent() ? ", and within each batch" : "")
            + ", any two samples of different classes differ in at least "
            + notation.number(selection.alpha());
    if (request.capDemand() && selection.alpha() > selection.alphaMax()) {
      between += " (or, where fewer candidates separate them, in all that do)";
    }
    List<String> batches = request.batch().map(samples.annotations()::get).orElse(List.of());
    long kinds =
        IntStream.range(0, samples.size())
            .mapToObj(
                row -> List.of(samples.classOf(row), batches.isEmpty() ? "" : batches.get(row)))
            .distinct()
            .count();
    return samples.size() == kinds
        ? between
            + ". No class has two samples"
            + (batches.isEmpty() ? "" : " in one batch")
            + notation.text(", so β means nothing here.")
        : between
            + ", and any two of one class agree in at least "
            + notation.number(selection.beta())
            + ".";
  }

  /** Why solving ended, and what to do about it. */
  public String ending() {
    return ended(selection.solveTime(), selection.ending())
        + switch (selection.ending()) {
          case PROOF -> ": the set is optimal " + among() + ".";
          case TIME_LIMIT -> advice("--time-limit");
          case WORK_LIMIT -> advice("--work-limit");
          case CANCELLED -> ". This is the best set so far.";
          case GAVE_UP -> ".";
        };
  }

  private String advice(String option) {
    return selection.optimal()
        ? "."
        : ". The set is valid; a greater " + option + " may narrow the gap.";
  }

  /** When and why solving ended, with no full stop. */
  static String ended(Duration time, Selection.Ending ending) {
    return "Solving ended after "
        + Wording.seconds(time)
        + switch (ending) {
          case PROOF -> " s with every bound met";
          case TIME_LIMIT -> " s at the time limit";
          case WORK_LIMIT -> " s at the work limit";
          case CANCELLED -> " s because it was interrupted";
          case GAVE_UP -> " s because the method could go no further";
        };
  }
}
