package org.discern.engine.report.section;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.List;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.engine.result.SelectionOptions;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;
import org.discern.report.document.Document;
import org.discern.report.source.CommandText;
import org.discern.report.source.DatasetSummary;
import org.discern.report.source.TableHeader;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/** What a document says about a request for the (α, β)-k problem. */
public record RequestSummary(DatasetSummary dataset, SelectionRequest request) {
  public static final String TRAINING_ONLY =
      "Even an optimal set is no evidence about new samples. To estimate how it holds on them, run “discern evaluate”.";
  public static final String NONE_HELD_OUT =
      "Cuts and features were chosen on all samples, with none held out.";

  private static final int FEW = 8;

  /** Names the defaults that were in force too, since another installation may have others. */
  public CommandText command(String name) {
    ReadOptions reading = dataset.context().readOptions();
    CommandText command =
        new CommandText(
            name,
            dataset.origin(),
            request.batch().map(batch -> reading.with(ReadOptions.BATCH, batch)).orElse(reading));
    OptionValues values = SelectionOptions.values(request);
    // A sweep's α is its range.
    command.add(
        SelectionOptions.RECORDED,
        name.equals("sweep") ? values.without(SelectionOptions.ALPHA) : values);
    command.add(List.of(RequestOptions.SEED), values);
    return command;
  }

  /** Whether a run that ended so may not repeat. */
  public static boolean cutShort(Selection.Ending ending) {
    return ending == Selection.Ending.TIME_LIMIT || ending == Selection.Ending.CANCELLED;
  }

  /** The fact on how many candidates came of the features that were read. */
  public static void filter(
      Document doc, String discretizer, boolean differences, int read, int kept) {
    Notation say = doc.notation();
    doc.fact(
        "Filter",
        say.text(
            differences
                ? "the discretizer %s kept %s candidates from the %s and their differences"
                : "the discretizer %s kept %s of the %s",
            discretizer,
            kept,
            say.count(read, "feature")));
  }

  /** The facts on the input of a request that was solved on the whole table. */
  public static void header(
      Document doc, Origin origin, Samples samples, SelectionRequest request, int read, int kept) {
    TableHeader.write(doc, origin, samples, read, request.batch());
    filter(doc, request.discretizer().orElse("in use"), request.differences(), read, kept);
  }

  /** The first sentences of the methods: the data, and how it is discretized. */
  public String data() {
    return paragraph(
        dataset.data(),
        when(
            request.differences(),
            "The difference of each two numeric features was added as a feature."),
        discretization());
  }

  /** Narrows "any two samples" where only those of one batch are compared. */
  public String ofOneBatch() {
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
  public String problem() {
    String most = count(request.maxFeatures().orElse(0), "feature");
    String included = Wording.list(request.include(), FEW);
    String excluded = Wording.list(request.exclude(), FEW);
    return paragraph(
        text(
            "Discern %s was used to solve the (α, β)-k feature set problem: to find the fewest features, k, in which any two samples of different classes differ in at least α, and then the greatest number, β, in which any two of one class agree.",
            dataset.version()),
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
