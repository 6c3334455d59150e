package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import org.discern.api.selection.SelectionRequest;
import org.discern.report.content.Wording;

/** What a page says about a request for the (α, β)-k problem. */
record RequestSummary(DatasetSummary dataset, SelectionRequest request) {
  private static final int FEW = 8;

  CommandText command(String name) {
    return new CommandText(name, dataset.origin(), dataset.context().readOptions(), request);
  }

  /** The first sentences of the methods: the data, and how it is discretized. */
  String data() {
    return paragraph(
        dataset.data(),
        when(
            request.differences(),
            "The difference of each two numeric features was added as a feature."),
        discretization());
  }

  /** Narrows "any two samples" where only those of one batch are compared. */
  String ofOneBatch() {
    return request
        .batch()
        .map(batch -> "Only samples with the same " + batch + " are compared.")
        .orElse("");
  }

  private String discretization() {
    String id = request.discretizer().orElse("in use");
    String rule =
        "the minimum description length criterion of Fayyad and Irani (1993), and dropped if it accepted no cut.";
    return switch (id) {
      case "mdl" -> "Each numeric feature was cut in two by " + rule;
      case "mdl-multi" -> "Each numeric feature was cut recursively by " + rule;
      case "median" -> "Each numeric feature was cut at its median.";
      case "none" -> "Each distinct value of a feature was taken as a level.";
      default -> "Numeric features were cut by the discretizer " + id + ".";
    };
  }

  /** The problem, and what the request adds to it. */
  String problem() {
    String most = count(request.maxFeatures().orElse(0), "feature");
    String included = Wording.list(request.include(), FEW);
    String excluded = Wording.list(request.exclude(), FEW);
    return paragraph(
        text(
            "Discern %s was used to solve the (α, β)-k feature set problem: to find the fewest features, k, in which any two samples of different classes differ in at least α, and then the greatest number, β, in which any two of one class agree.",
            dataset.context().versions().getOrDefault("discern", "")),
        ofOneBatch(),
        when(request.beta() > 0, "β had to be at least %s.", request.beta()),
        when(request.maxFeatures().isPresent(), "At most %s could be chosen.", most),
        when(
            request.capDemand(),
            "A pair that fewer than α features separate had to get all of those."),
        when(!included.isEmpty(), "The set had to include %s.", included),
        when(!excluded.isEmpty(), "It could not include %s.", excluded));
  }
}
