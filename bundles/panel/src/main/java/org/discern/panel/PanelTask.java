package org.discern.panel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.Depth;
import org.discern.evaluation.transfer.ReferenceBuilder;
import org.discern.internal.config.Limits;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.Task;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.LogisticRegression;
import org.discern.panel.classify.ModelFitter;
import org.discern.panel.explain.FeatureExplainer;
import org.discern.panel.explain.LabelCheck;
import org.discern.panel.explain.Levels;
import org.discern.panel.explain.PairSeparation;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Softmax;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelResult.Ending;
import org.discern.panel.result.PanelResult.Input;
import org.discern.panel.result.PanelResult.Outcome;
import org.discern.panel.result.SavedPanel;
import org.discern.panel.search.BranchAndBound;
import org.discern.panel.search.BranchAndBound.Certificate;
import org.discern.panel.search.Constraints;
import org.discern.panel.search.LocalSearch;
import org.discern.panel.search.Shortlist;
import org.discern.panel.search.WelchMarkers;

/** One job: from a table to a panel, its bound and its explanation. */
record PanelTask(Table table, PanelRequest request, Limits limits) implements Task<PanelResult> {
  private static final double DEFAULT_GAP = 0.01;

  private static final int FEW_SAMPLES = 1000;
  private static final int JUDGING_MARKERS = 30;
  private static final Duration LEAST_OVERTIME = Duration.ofMillis(500);

  /** The operations that branch and bound gets if no gap was asked for. */
  private static final long DEFAULT_EFFORT = 50_000_000;

  @Override
  public String kind() {
    return SavedPanel.KIND;
  }

  @Override
  public String name() {
    return table.origin().name();
  }

  @Override
  public PanelResult run(JobContext job) {
    try (Workers workers = new Workers(limits.threads())) {
      return run(job, workers);
    }
  }

  private PanelResult run(JobContext job, Workers workers) {
    long start = System.nanoTime();
    Budget budget = limits.budget(job.budget());
    Map<String, String> details = Map.of(JobProgress.K, Integer.toString(request.size()));
    Consumer<JobProgress> progress =
        now -> job.report(new JobProgress(now.stage(), now.numbers(), details));
    progress.accept(JobProgress.of("Weighing the features"));
    AllowedFeatures allowed = new AllowedFeatures(table, request, budget);
    Candidates candidates = allowed.candidates(table.samples(), workers);
    Demands demands = new Demands(candidates);
    Constraints constraints = demands.exact(request.size());
    Loss loss = candidates.loss(request.size(), workers, budget);
    int[] scored = candidates.numbers(candidates.request().score());

    Shortlist shortlist = new Shortlist();
    int[] first = new LocalSearch(loss, constraints, shortlist, progress).find();
    first = scored.length > 0 && loss.of(scored) < loss.of(first) ? scored : first;
    double gap = request.gap().orElse(DEFAULT_GAP);
    BranchAndBound search =
        new BranchAndBound(
            loss,
            constraints,
            shortlist,
            first,
            progress,
            best -> job.improved(() -> IntStream.of(best).mapToObj(candidates::name).toList()));
    search.startFrom(candidates.numbers(job.earlierBest()));
    Certificate certificate = search.relax(gap);

    // Before the tree search, which may take all the time that is left.
    progress.accept(JobProgress.of("Testing on held-out samples"));
    Optional<Depth> depth =
        new ReferenceBuilder(table, candidates.samples().rows())
            .depth()
            .filter(any -> request.size() > 1);
    OwnFolds folds = new OwnFolds(allowed, candidates.samples(), depth);
    folds.run(workers, budget, limits.operations());
    boolean cutShort = budget.exhausted();
    search.search(gap, request.gap().isPresent() ? Budget.UNLIMITED : DEFAULT_EFFORT);
    Ending ending = ending(search, gap, budget);

    progress.accept(
        JobProgress.of("Explaining")
            .with("loss", search.incumbentLoss())
            .with("bound", Math.max(0, search.bound())));
    int[] panel = scored.length > 0 ? scored : search.incumbent();
    // A proof that ran out of time still gets its explanation, which costs about one pass of swaps.
    Loss explaining =
        candidates.loss(
            request.size(),
            workers,
            cutShort ? budget.fork(Budget.UNLIMITED) : overtime(job, budget));
    Softmax at = explaining.at(explaining.scores(panel));
    List<Levels> levels = Levels.of(candidates.samples(), candidates.evidence(panel), workers);
    List<ChosenFeature> features =
        new FeatureExplainer(
                candidates.samples(), candidates.features(), explaining, constraints, demands::cost)
            .explain(panel, levels, at, shortlist);
    Budget fitting = overtime(job, budget);
    LogisticRegression regression =
        new LogisticRegression(candidates.samples(), candidates.evidence(panel), workers, fitting);
    ModelFitter fitter = new ModelFitter(table, candidates.samples(), request.batch(), workers);
    ModelFitter.Fitted fitted = fitter.fitted(regression.classifier(request.batch()), true);
    Optional<ModelFitter.Fitted> targeted =
        depth.map(known -> fitter.targeted(fitted, candidates.evidence(panel), known, fitting));
    boolean roughFit = fitting.expired() && !fitting.cancelled();
    Optional<HeldOut> heldOut = folds.heldOut(fitted.classifier().features());
    PanelChecks checks =
        new PanelChecks(
            heldOut,
            LabelCheck.confusion(candidates.samples(), regression.fitted()),
            heldOut
                .filter(HeldOut::judgesLabels)
                .map(
                    any ->
                        LabelCheck.suspects(
                            candidates.samples(), labelJudge(candidates, workers).orElse(at)))
                .orElse(List.of()),
            PairSeparation.of(candidates.samples(), levels),
            Optional.empty());
    List<String> warnings =
        warnings(allowed, candidates, panel, heldOut, cutShort ? ending : Ending.EFFORT);
    if (folds.noneDone() && !budget.cancelled()) {
      warnings.add(
          "The time limit ran out before the panel was tested on held-out samples, so its accuracy on new samples is unknown. Raise the limit.");
    }
    if (roughFit) {
      warnings.add(
          "The time limit ran out while the classifier was fitted, so its weights are approximate. Raise the limit.");
    }
    return new PanelResult(
        candidates.request(),
        new Input(
            table.origin(),
            table.samples().classSizes(),
            table.features().size(),
            candidates.features().size(),
            candidates.differencesAmong()),
        features,
        bound(candidates, at.loss(), explaining.of(), search, certificate),
        checks,
        fitted.with(folds.calibration(false)),
        targeted.map(model -> model.with(folds.calibration(true))),
        new Outcome(
            ending,
            Duration.ofNanos(System.nanoTime() - start),
            budget.spent() / Limits.OPERATIONS_PER_UNIT,
            warnings));
  }

  /** For a step after the search: the time that is left, or else a share of the limit. */
  private Budget overtime(JobContext job, Budget budget) {
    Duration time =
        Collections.max(List.of(budget.timeLeft(), limits.time().dividedBy(4), LEAST_OVERTIME));
    return job.budget().fork(Budget.UNLIMITED).portion(time, Budget.UNLIMITED);
  }

  private static Ending ending(BranchAndBound search, double gap, Budget budget) {
    if (search.reached(0)) {
      return Ending.PROOF;
    } else if (budget.cancelled()) {
      return Ending.CANCELLED;
    } else if (search.reached(gap)) {
      return Ending.GAP;
    }
    return budget.workLeft() == 0
        ? Ending.WORK_LIMIT
        : budget.expired() ? Ending.TIME_LIMIT : Ending.EFFORT;
  }

  private static LossBound bound(
      Candidates candidates,
      double loss,
      double chance,
      BranchAndBound search,
      Certificate certificate) {
    Map<String, Double> point = new LinkedHashMap<>();
    certificate
        .point()
        .amounts()
        .forEach((feature, amount) -> point.put(candidates.name(feature), amount));
    DoubleUnaryOperator met =
        bound -> bound >= loss - LocalSearch.TOLERANCE ? loss : Math.max(0, bound);
    double certified = met.applyAsDouble(certificate.bound());
    return new LossBound(
        loss,
        chance,
        Math.max(certified, met.applyAsDouble(search.bound())),
        certified,
        point,
        certificate.budgetPrice(),
        search.nodes());
  }

  private List<String> warnings(
      AllowedFeatures allowed,
      Candidates candidates,
      int[] panel,
      Optional<HeldOut> heldOut,
      Ending ofUsualSearch) {
    List<String> warnings = new ArrayList<>();
    if (ofUsualSearch == Ending.WORK_LIMIT) {
      warnings.add(
          "The work limit ran out before the usual search was done, so a better panel is likely. Raise the limit.");
    } else if (ofUsualSearch == Ending.TIME_LIMIT) {
      warnings.add(
          "The time limit ran out before the usual search was done, so a better panel is likely, and a faster machine would give another. Raise the limit.");
    }
    if (heldOut.filter(score -> !score.beatsChance()).isPresent()) {
      warnings.add(
          "On held-out samples the panel does no better than chance could, so it may be noise.");
    }
    heldOut.flatMap(HeldOut::caveat).ifPresent(warnings::add);
    int unused = table.samples().size() - candidates.samples().size();
    if (unused > 0) {
      warnings.add(
          unused
              + (unused == 1 ? " sample takes" : " samples take")
              + " no part, for want of a class"
              + (request.batch().isPresent() ? " or of a second class in the batch." : "."));
    }
    List<String> constant =
        candidates.evidence(panel).stream()
            .filter(feature -> !feature.varies())
            .map(feature -> feature.variable().name())
            .toList();
    if (!constant.isEmpty()) {
      warnings.add(
          "The panel has features that do not vary in this table, and so add nothing here: "
              + FeatureNames.few(constant)
              + ".");
    }
    if (panel.length < request.size()) {
      warnings.add(
          "The panel has "
              + panel.length
              + " features, not "
              + request.size()
              + ", since none more that the budget allows was found to lower the loss.");
    }
    if (!candidates.differencesAmong().isEmpty()) {
      warnings.add(
          "Differences were formed only among the "
              + candidates.differencesAmong().size()
              + " features that tell the classes apart best alone.");
    }
    if (request.excludePattern().isPresent() && allowed.matched.isEmpty()) {
      warnings.add(
          "The pattern "
              + request.excludePattern().orElseThrow()
              + " matches no feature's name or gene symbol, so it excludes none. Letter case counts.");
    }
    return warnings;
  }

  @Override
  public String summary(PanelResult result) {
    return String.format(
        Locale.ROOT, "panel of %d, loss %.4g", result.features().size(), result.loss());
  }

  @Override
  public PanelResult withWarning(PanelResult result, String warning) {
    return result.withWarning(warning);
  }

  /**
   * Among few samples the search finds features that fit even wrong labels. Markers, each chosen by
   * itself, do not.
   */
  private static Optional<Softmax> labelJudge(Candidates candidates, Workers workers) {
    if (candidates.samples().size() >= FEW_SAMPLES) {
      return Optional.empty();
    }
    int[] markers =
        new WelchMarkers(candidates.samples(), candidates.features())
            .choose(new int[0], Math.max(JUDGING_MARKERS, 3 * candidates.samples().classCount()));
    Loss loss = candidates.loss(markers.length, workers, Budget.unlimited());
    return Optional.of(loss.at(loss.scores(markers)));
  }
}
