package org.discern.report.json;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.internal.report.Run;
import org.discern.internal.report.RunContext;
import org.discern.internal.report.SavedResult;
import org.discern.report.content.Contrast;
import org.jspecify.annotations.Nullable;

/** A run as the document of a saved result. {@link ResultReader} is its inverse. */
public final class ResultWriter {
  static final int FORMAT = 1;

  private ResultWriter() {}

  public static Map<String, @Nullable Object> document(Run run) {
    Selection selection = run.selection();
    Samples samples = selection.chosen().samples();
    var document = Json.object();
    document.put("format", FORMAT);
    document.put("samples", samples.size());
    document.put("classes", samples.classSizes());
    document.put("featuresRead", selection.featuresRead());
    document.put("candidates", selection.candidates());
    document.put("alphaMax", selection.alphaMax());
    document.put("alpha", selection.alpha());
    document.put("alphaUpperBound", selection.alphaUpperBound().value());
    document.put("k", selection.k());
    document.put("kLowerBound", selection.kLowerBound().value());
    document.put("beta", selection.beta());
    document.put("betaUpperBound", selection.betaUpperBound().value());
    document.put("status", SavedResult.statusOf(selection));
    document.put("ending", word(selection.ending()));
    document.put("warnings", selection.warnings());
    selection
        .bottleneck()
        .ifPresent(found -> document.put("bottleneck", bottleneck(found, samples)));
    document.put("swapOptimal", selection.swapOptimal());
    document.put(
        "features",
        selection.chosen().features().stream().map(feature -> chosen(feature, selection)).toList());
    document.put("training", training(samples));
    document.put("seconds", times(run));
    document.put("work", selection.work());
    if (!selection.figures().isEmpty()) {
      document.put("figures", figures(selection.figures()));
    }
    document.put("provenance", provenance(run));
    document.put("proofs", proofs(selection));
    document.put("history", selection.history().stream().map(ResultWriter::moment).toList());
    document.put(Checksum.KEY, Checksum.of(document));
    return document;
  }

  /** A candidate's rule. What does not apply to it is left out. */
  public static Map<String, @Nullable Object> candidate(Candidate candidate) {
    var object = Json.object();
    object.put("name", candidate.name());
    object.put("cuts", candidate.cuts());
    if (candidate.subtracted() != null) {
      object.put("difference", List.of(candidate.feature(), candidate.subtracted()));
    }
    if (candidate.nominal()) {
      object.put("categories", candidate.categories());
    }
    if (!candidate.annotations().isEmpty()) {
      object.put("annotations", new TreeMap<>(candidate.annotations()));
    }
    return object;
  }

  public static Map<String, @Nullable Object> input(Origin origin) {
    var object = Json.object();
    object.put("name", origin.name());
    object.put("sha256", origin.sha256());
    if (!origin.labelsSha256().isEmpty()) {
      object.put("labelsSha256", origin.labelsSha256());
    }
    object.put("reader", origin.reader());
    object.put("assumptions", origin.assumptions());
    object.put("warnings", origin.warnings());
    return object;
  }

  /** How a constant is saved: TIME_LIMIT as time-limit. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Map<String, @Nullable Object> chosen(
      DiscreteFeature feature, Selection selection) {
    var object = candidate(feature.candidate());
    if (!feature.candidate().nominal()) {
      object.put("highIn", Contrast.of(feature, selection.chosen().samples()).highIn());
    }
    object.put("levels", LevelString.of(feature));
    Substitutes substitutes = selection.substitutes().get(feature.candidate().name());
    object.put("substitutes", substitutes == null ? null : substitutes(substitutes));
    return object;
  }

  private static Map<String, @Nullable Object> training(Samples samples) {
    List<@Nullable String> labels = new ArrayList<>();
    for (int sample = 0; sample < samples.size(); sample++) {
      labels.add(samples.label(sample));
    }
    var object = Json.object();
    object.put("samples", samples.names());
    object.put("classes", labels);
    if (!samples.annotations().isEmpty()) {
      object.put("annotations", samples.annotations());
    }
    return object;
  }

  private static Map<String, @Nullable Object> times(Run run) {
    var object = Json.object();
    object.put("read", measured(run.readTime()));
    object.put("discretize", measured(run.selection().discretizeTime()));
    object.put("solve", measured(run.selection().solveTime()));
    object.put("total", measured(run.totalTime()));
    return object;
  }

  public static Map<String, @Nullable Object> provenance(Run run) {
    Selection selection = run.selection();
    RunContext context = new RunContext(run.readOptions(), run.totalTime(), run.versions());
    var object = provenance(selection.origin(), selection.request(), context);
    object.put("services", selection.services().stream().map(ResultWriter::service).toList());
    return object;
  }

  public static Map<String, @Nullable Object> provenance(
      Origin origin, SelectionRequest request, RunContext context) {
    var object = Json.object();
    object.put("input", input(origin));
    object.put("readOptions", context.readOptions().values());
    object.put("options", RequestJson.options(request));
    object.put("seed", request.seed());
    object.put("versions", context.versions());
    return object;
  }

  public static Map<String, @Nullable Object> service(Service service) {
    var object = Json.object();
    object.put("kind", service.kind());
    object.put("id", service.id());
    object.put("bundle", service.bundle());
    return object;
  }

  private static Map<String, @Nullable Object> proofs(Selection selection) {
    var object = Json.object();
    object.put("alpha", proof(selection.alphaUpperBound()));
    object.put("k", proof(selection.kLowerBound()));
    object.put("beta", proof(selection.betaUpperBound()));
    return object;
  }

  private static Map<String, @Nullable Object> proof(Bound bound) {
    Certificate certificate = bound.certificate();
    var object = Json.object();
    object.put("certified", bound.certified());
    object.put("searchedBy", bound.searchedBy());
    object.put("certificate", certificate == null ? null : certificate(certificate));
    return object;
  }

  private static Map<String, @Nullable Object> certificate(Certificate certificate) {
    var object = Json.object();
    object.put("alpha", certificate.alpha());
    object.put("beta", certificate.beta());
    object.put(
        "duals",
        certificate.duals().stream()
            .map(dual -> List.<Number>of(dual.first(), dual.second(), dual.weight()))
            .toList());
    return object;
  }

  private static Map<String, @Nullable Object> moment(Progress progress) {
    var object = Json.object();
    object.put("phase", word(progress.phase()));
    object.put("best", orNull(progress.best()));
    object.put("bound", orNull(progress.bound()));
    object.put("seconds", measured(progress.elapsed()));
    return object;
  }

  public static double measured(Duration time) {
    return time.toMillis() / 1e3;
  }

  public static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  public static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static Map<String, @Nullable Object> bottleneck(Bottleneck bottleneck, Samples samples) {
    var object = Json.object();
    object.put("pairs", bottleneck.pairs());
    object.put("separatedBy", bottleneck.separatedBy());
    object.put(
        "samples",
        bottleneck.suspects().stream().map(suspect -> bottleneck(suspect, samples)).toList());
    return object;
  }

  private static Map<String, @Nullable Object> bottleneck(
      Bottleneck.Suspect suspect, Samples samples) {
    var object = Json.object();
    object.put("name", samples.names().get(suspect.row()));
    object.put("row", suspect.row());
    object.put("pairs", suspect.pairs());
    object.put("alphaMaxWithout", orNull(suspect.alphaMaxWithout()));
    return object;
  }

  private static Map<String, @Nullable Object> substitutes(Substitutes substitutes) {
    var object = Json.object();
    object.put("count", substitutes.count());
    object.put("names", substitutes.names());
    return object;
  }

  private static Map<String, @Nullable Object> figures(Map<String, Double> figures) {
    var object = Json.object();
    figures.forEach(
        (name, value) ->
            object.put(
                name, Checksum.whole(value) ? Long.valueOf(value.longValue()) : (Object) value));
    return object;
  }
}
