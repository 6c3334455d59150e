package org.discern.engine.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.discern.api.Message;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.report.wording.Wording;

/**
 * The conditions under which a bound holds. "No set of fewer than 13 features reaches alpha 3" is
 * true only of the sets that a request allows, so every sentence about a bound ends in {@link
 * #clause}.
 *
 * @param candidates the number of features that the discretizer left
 * @param beta the least β that was demanded, or 0
 */
public record Conditions(
    int candidates,
    List<String> include,
    List<String> exclude,
    Optional<String> batch,
    int beta,
    boolean capDemand,
    OptionalInt maxFeatures) {

  public static Conditions of(SelectionRequest request, int candidates) {
    return new Conditions(
        candidates,
        request.include(),
        request.exclude(),
        request.batch(),
        request.beta(),
        request.capDemand(),
        request.maxFeatures());
  }

  public static Conditions of(Selection selection) {
    return of(selection.request(), selection.candidates());
  }

  /** Those that decide which pairs there are and what separates them, and so bear on α*. */
  public Conditions onPairs() {
    return new Conditions(candidates, List.of(), exclude, batch, 0, false, OptionalInt.empty());
  }

  /** For a sentence that names the limit on the size itself. */
  public Conditions withoutMaxFeatures() {
    return new Conditions(
        candidates, include, exclude, batch, beta, capDemand, OptionalInt.empty());
  }

  /** "among the 312 candidates, given --include TP53 and --batch run". */
  public Message clause() {
    return Message.of(
        "among the ", candidates, candidates == 1 ? " candidate" : " candidates", given());
  }

  /**
   * ", given --include TP53 and --batch run", or nothing: for a sentence that names the candidates.
   */
  public Message given() {
    return Wording.given(options());
  }

  /** The options that set the conditions. A long list of features is only counted. */
  public List<Message> options() {
    List<Message> options = new ArrayList<>();
    if (!include.isEmpty()) {
      options.add(Message.option("include", Wording.few(include)));
    }
    if (!exclude.isEmpty()) {
      options.add(Message.option("exclude", Wording.few(exclude)));
    }
    batch.ifPresent(column -> options.add(Message.option("batch", column)));
    if (beta > 0) {
      options.add(Message.option("beta", beta));
    }
    if (capDemand) {
      options.add(Message.option("cap-demand"));
    }
    maxFeatures.ifPresent(most -> options.add(Message.option("max-features", most)));
    return options;
  }
}
