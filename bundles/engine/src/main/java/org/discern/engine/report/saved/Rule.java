package org.discern.engine.report.saved;

import static org.discern.report.json.MalformedResultException.require;

import java.util.List;
import java.util.Map;
import org.discern.api.discretize.Candidate;
import org.discern.internal.saved.Key;

/** How a candidate gets its levels from a table's values. What does not apply is left out. */
public record Rule(
    String name,
    List<Double> cuts,
    @Key.OmitEmpty List<String> difference,
    @Key.OmitEmpty List<String> categories,
    @Key.OmitEmpty @Key.Sorted Map<String, String> annotations) {
  static Rule of(Candidate candidate) {
    String subtracted = candidate.subtracted();
    return new Rule(
        candidate.name(),
        candidate.cuts(),
        subtracted == null ? List.of() : List.of(candidate.feature(), subtracted),
        candidate.categories(),
        candidate.annotations());
  }

  Candidate candidate(String path) {
    if (difference.isEmpty()) {
      return new Candidate(name, null, cuts, categories, annotations);
    }
    require(
        difference.size() == 2 && String.join("-", difference).equals(name),
        path + ".difference",
        "the two features of " + name);
    return new Candidate(difference.get(0), difference.get(1), cuts, categories, annotations);
  }
}
