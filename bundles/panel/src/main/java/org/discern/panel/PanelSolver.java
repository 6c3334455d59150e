package org.discern.panel;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Table;
import org.discern.internal.config.Limits;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.LogisticRegression;
import org.discern.panel.classify.ModelFitter;
import org.discern.panel.classify.Softmax;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.explain.FeatureExplainer;
import org.discern.panel.explain.LabelCheck;
import org.discern.panel.explain.Levels;
import org.discern.panel.explain.PairSeparation;
import org.discern.panel.heldout.SizeChoice;
import org.discern.panel.model.ClassPairs;
import org.discern.panel.model.Factor;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelModel;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelResult.Ending;
import org.discern.panel.result.PanelResult.Input;
import org.discern.panel.result.PanelResult.Outcome;
import org.discern.panel.search.BranchAndBound;
import org.discern.panel.search.BranchAndBound.Certificate;
import org.discern.panel.search.Heuristics;
import org.discern.panel.search.PanelQuestion;

/**
 * One job: from a table to a panel, its bound, its held-out score and its explanation. Used once.
 */
final class PanelSolver {
  static final double DEFAULT_GAP = 0.01;
  private static final Duration LEAST_OVERTIME = Duration.ofMillis(500);

  private final long start = System.nanoTime();
  private final Table table;
  private final Limits limits;
  private final Heuristics heuristics;
  private final JobContext job;
  private final Workers workers;
  private final Budget budget;
  private final AllowedFeatures allowed;
  private final Candidates candidates;
  private final Demands demands;
  private final OwnFolds folds;
  private int size;

  PanelSolver(PanelTask task, JobContext job, Workers workers) {
    this.job = job;
    this.workers = workers;
    table = task.table();
    limits = task.limits();
    heuristics = task.heuristics();
    budget = limits.budget(job.budget());
    size = task.request().size();
    report(JobProgress.of("Weighing the features"));
    allowed = new AllowedFeatures(table, task.request(), budget);
    candidates = allowed.candidates(table.samples(), workers);
    demands = new Demands(candidates);
    folds = new OwnFolds(allowed, candidates.samples(), heuristics);
  }

  private void report(JobProgress now) {
    job.report(
        new JobProgress(
            now.stage(),
            now.numbers(),
            size == 0 ? Map.of() : Map.of(JobProgress.K, Integer.toString(size))));
  }

  /** The held-out score can be left out, to time the rest. */
  PanelResult solve(boolean scored) {
    boolean automatic = size == 0;
    size = automatic ? chooseSize() : size;
    PanelQuestion question = candidates.question(size, demands.exact(size), workers, budget);
    report(JobProgress.of("Choosing the features"));
    int[] listed = candidates.numbers(allowed.request.score());
    int[] first = heuristics.find(question);
    first =
        listed.length > 0 && question.loss().of(listed) < question.loss().of(first)
            ? listed
            : first;

    double gap = allowed.request.gap().orElse(DEFAULT_GAP);
    BranchAndBound search =
        new BranchAndBound(
            question,
            first,
            this::report,
            best -> job.improved(() -> IntStream.of(best).mapToObj(candidates::name).toList()));
    search.startFrom(candidates.numbers(job.earlierBest()));
    Certificate certificate = search.relax(gap);
    if (scored && !automatic) {
      // Before the tree search, which may take all the time that is left.
      report(JobProgress.of("Testing on held-out samples"));
      folds.run(List.of(size), workers, budget, limits.operations());
    }
    boolean cutShort = budget.exhausted();
    PanelModel.Calibration ofTargeted = folds.calibration(size, true);
    search.search(gap, allowed.request.gap().isPresent());
    Ending ending = ending(search, gap, budget);

    report(
        JobProgress.of("Explaining")
            .with("loss", search.incumbentLoss())
            .with("bound", Math.max(0, search.bound())));
    int[] panel = listed.length > 0 ? listed : search.incumbent();
    Factor at = question.loss().within(Budget.unlimited()).at(panel);
    LossBound bound = bound(candidates, at.loss(), question.loss().of(), search, certificate);
    return explained(question, panel, at, bound, ofTargeted, ending, cutShort);
  }

  private int chooseSize() {
    demands.exact(demands.leastSize());
    report(JobProgress.of("Choosing the size on held-out samples"));
    folds.run(
        SizeChoice.ladder(
            demands.leastSize(), candidates.features().size(), candidates.samples().classCount()),
        workers,
        budget.share(0.8),
        limits.operations());
    if (folds.noneDone()) {
      throw noSize(budget);
    }
    return folds.sizes().size();
  }

  static DiscernException noSize(Budget budget) {
    return new DiscernException(
        budget.cancelled() ? DiscernException.Kind.CANCELLED : DiscernException.Kind.LIMIT,
        Message.of(
            "the job ended before a size was chosen. Give one with ",
            Message.option("size", "K"),
            ", or raise ",
            Message.option("time-limit"),
            "."));
  }

  private PanelResult explained(
      PanelQuestion question,
      int[] panel,
      Factor at,
      LossBound bound,
      PanelModel.Calibration ofTargeted,
      Ending ending,
      boolean cutShort) {
    SampleSet samples = candidates.samples();
    List<Variable> variables = candidates.variables(panel);
    List<Levels> levels = Levels.of(samples, variables, workers);
    // A proof that ran out of time still gets its explanation, which costs about one pass of swaps.
    List<ChosenFeature> features =
        new FeatureExplainer(samples, candidates.features(), demands::cost, allowed.depth)
            .explain(
                question.within(cutShort ? budget.fork(Budget.UNLIMITED) : overtime(job, budget)),
                panel,
                levels);

    Budget fitting = overtime(job, budget);
    // Two models are fitted side by side, each on one thread. One has all threads.
    boolean counts = allowed.depth.isPresent() && size > 1;
    ModelFitter fitter =
        new ModelFitter(table, samples, allowed.request.batch(), counts ? new Workers(1) : workers);
    ModelFitter.Fitted[] models = new ModelFitter.Fitted[counts ? 2 : 1];
    LogisticRegression[] regression = new LogisticRegression[1];
    workers.forEach(
        models.length,
        Integer.MAX_VALUE,
        model -> {
          if (model == 0) {
            regression[0] = fitter.regression(variables, fitting);
            models[0] =
                fitter.fitted(
                    regression[0].classifier(allowed.request.batch()), true, allowed.depth);
          } else {
            models[1] = fitter.targeted(variables, allowed.depth.orElseThrow(), fitting);
          }
        });
    ModelFitter.Fitted fitted = models[0];
    Optional<ModelFitter.Fitted> targeted = Stream.of(models).skip(1).findAny();
    Optional<HeldOut> heldOut = folds.heldOut(size, fitted.classifier().features());
    Softmax own = regression[0].fitted();
    PanelChecks checks =
        new PanelChecks(
            heldOut,
            LabelCheck.confusion(own),
            heldOut
                .filter(HeldOut::judgesLabels)
                .map(any -> LabelCheck.suspects(own, candidates.features(), workers))
                .orElse(List.of()),
            PairSeparation.of(samples, levels),
            distances(at),
            Optional.empty());

    PanelWarnings warnings = new PanelWarnings(allowed, candidates);
    warnings.ofLimits(
        cutShort ? ending : Ending.EFFORT,
        folds.noneDone() && !budget.cancelled(),
        fitting.expired() && !fitting.cancelled());
    warnings.ofScore(
        heldOut.map(HeldOut::beatsChance).orElse(true), heldOut.flatMap(HeldOut::caveat));
    warnings.ofPanel(
        panel,
        size,
        "a class"
            + (allowed.request.batch().isPresent() ? " or of a second class in the batch" : ""));
    return new PanelResult(
        allowed.request.toBuilder().size(size).build(),
        new Input(
            table.origin(),
            table.samples().classSizes(),
            table.features().size(),
            candidates.features().size(),
            candidates.differencesAmong(),
            allowed.assayNoise(),
            allowed.lineages),
        features,
        bound,
        checks,
        fitted.with(folds.calibration(size, false)),
        targeted.map(model -> model.with(ofTargeted)),
        new Outcome(
            ending,
            Duration.ofNanos(System.nanoTime() - start),
            budget.spent() / Limits.OPERATIONS_PER_UNIT,
            heuristics.record().services(),
            warnings.and(heuristics.record().warnings())));
  }

  private List<PanelChecks.ClassDistance> distances(Factor at) {
    ClassPairs pairs = candidates.distances().pairs();
    List<String> names = candidates.samples().classNames();
    return IntStream.range(0, pairs.count())
        .mapToObj(
            p ->
                new PanelChecks.ClassDistance(
                    names.get(pairs.first(p)),
                    names.get(pairs.second(p)),
                    Math.rint(1e4 * at.distance(p)) / 1e4))
        .sorted(Comparator.comparingDouble(PanelChecks.ClassDistance::distance))
        .toList();
  }

  /** For a step after the search: the time that is left, or else a share of the limit. */
  private Budget overtime(JobContext job, Budget budget) {
    Duration time =
        Collections.max(List.of(budget.timeLeft(), limits.time().dividedBy(4), LEAST_OVERTIME));
    return job.budget().fork(Budget.UNLIMITED).portion(time, Budget.UNLIMITED);
  }

  static Ending ending(BranchAndBound search, double gap, Budget budget) {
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

  static LossBound bound(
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
        bound -> bound >= loss - BranchAndBound.TOLERANCE ? loss : Math.max(0, bound);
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
}
