package org.discern.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.Origin;

/** A job's result. */
record Finding(
    SelectionRequest request,
    Origin origin,
    int featuresRead,
    int candidates,
    DiscreteTable chosen,
    int alphaMax,
    Optional<Bottleneck> bottleneck,
    int alpha,
    Bound alphaUpperBound,
    Bound kLowerBound,
    int beta,
    Bound betaUpperBound,
    Map<String, Substitutes> substitutes,
    boolean swapOptimal,
    Selection.Ending ending,
    Duration discretizeTime,
    Duration solveTime,
    long work,
    Map<String, Double> figures,
    List<Progress> history,
    List<Service> services,
    List<String> warnings)
    implements Selection {
  Finding withWarning(String warning) {
    return new Finding(
        request,
        origin,
        featuresRead,
        candidates,
        chosen,
        alphaMax,
        bottleneck,
        alpha,
        alphaUpperBound,
        kLowerBound,
        beta,
        betaUpperBound,
        substitutes,
        swapOptimal,
        ending,
        discretizeTime,
        solveTime,
        work,
        figures,
        history,
        services,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }
}
