package org.discern.report.json;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.Origin;

/** A selection that was read from a file. */
public record SavedSelection(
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
    implements Selection {}
