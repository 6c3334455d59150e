package org.discern.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.internal.report.Occasion;
import org.discern.internal.report.Run;
import org.discern.internal.report.SavedResult;
import org.jspecify.annotations.Nullable;

/** A run as the document of a saved result. {@link ResultReader} is its inverse. */
final class ResultWriter {
  static final int FORMAT = 1;

  private ResultWriter() {}

  static Map<String, @Nullable Object> document(Run run) {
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
        .ifPresent(found -> document.put("bottleneck", BottleneckSection.json(found, samples)));
    document.put("swapOptimal", selection.swapOptimal());
    document.put(
        "features",
        selection.chosen().features().stream().map(feature -> chosen(feature, selection)).toList());
    document.put("training", training(samples));
    document.put("seconds", times(run));
    document.put("work", selection.work());
    if (!selection.figures().isEmpty()) {
      document.put("figures", MethodFigures.json(selection.figures()));
    }
    document.put("provenance", provenance(run));
    document.put("proofs", proofs(selection));
    document.put("history", selection.history().stream().map(ResultWriter::moment).toList());
    document.put(Checksum.KEY, Checksum.of(document));
    return document;
  }

  /** A candidate's rule. What does not apply to it is left out. */
  static Map<String, @Nullable Object> candidate(Candidate candidate) {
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

  static Map<String, @Nullable Object> input(Origin origin) {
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
  static String word(Enum<?> constant) {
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
    object.put("substitutes", substitutes == null ? null : SubstituteSection.json(substitutes));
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

  private static Map<String, @Nullable Object> provenance(Run run) {
    Selection selection = run.selection();
    Occasion occasion = new Occasion(run.readOptions(), run.totalTime(), run.versions());
    var object = provenance(selection.origin(), selection.request(), occasion);
    object.put("services", selection.services().stream().map(ResultWriter::service).toList());
    return object;
  }

  static Map<String, @Nullable Object> provenance(
      Origin origin, SelectionRequest request, Occasion occasion) {
    var object = Json.object();
    object.put("input", input(origin));
    object.put("readOptions", occasion.readOptions().values());
    object.put("options", options(request));
    object.put("seed", request.seed());
    object.put("versions", occasion.versions());
    return object;
  }

  static Map<String, @Nullable Object> options(SelectionRequest request) {
    var object = Json.object();
    object.put("discretizer", request.discretizer().orElse(null));
    object.put("differences", request.differences());
    object.put("alpha", orNull(request.alpha()));
    object.put("beta", request.beta());
    object.put("maxFeatures", orNull(request.maxFeatures()));
    object.put("capDemand", request.capDemand());
    request.batch().ifPresent(batch -> object.put("batch", batch));
    object.put("include", request.include());
    object.put("exclude", request.exclude());
    object.put("method", request.method().orElse(null));
    request.poolSize().ifPresent(size -> object.put("poolSize", size));
    object.put("lp", request.lp().orElse(null));
    object.put("mip", request.mip().orElse(null));
    object.put("timeLimit", request.timeLimit().map(Wording::inSeconds).orElse(null));
    OptionalLong work = request.workLimit();
    object.put("workLimit", work.isPresent() ? work.getAsLong() : null);
    object.put("threads", orNull(request.threads()));
    return object;
  }

  static Map<String, @Nullable Object> service(Service service) {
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

  static double measured(Duration time) {
    return time.toMillis() / 1e3;
  }

  static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
