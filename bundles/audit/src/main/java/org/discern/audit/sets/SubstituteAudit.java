package org.discern.audit.sets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Substitutes;
import org.discern.audit.AuditLog;
import org.discern.engine.result.Conditions;

/**
 * Checks the substitutes. A pair that has no feature to spare rules out, for each chosen feature
 * that covers it, every candidate that does not.
 */
final class SubstituteAudit {
  private final Selection selection;
  private final PlainProblem problem;
  private final Map<String, Integer> numbers = new HashMap<>();

  /**
   * By the number of each feature that has a list: the candidates that no pair has ruled out yet.
   */
  private final Map<Integer, BitSet> possible = new TreeMap<>();

  /** Those features that still have any. */
  private final List<Integer> open = new ArrayList<>();

  SubstituteAudit(Selection selection, PlainProblem problem) {
    this.selection = selection;
    this.problem = problem;
    problem.allowed().forEach(rule -> numbers.put(rule.name(), numbers.size()));
    Set<String> chosen =
        selection.chosen().features().stream()
            .map(feature -> feature.candidate().name())
            .collect(Collectors.toSet());
    BitSet outside = new BitSet();
    numbers.forEach((name, number) -> outside.set(number, !chosen.contains(name)));
    for (String name : selection.substitutes().keySet()) {
      Integer number = numbers.get(name);
      if (number != null) {
        possible.put(
            number,
            selection.request().include().contains(name) ? new BitSet() : (BitSet) outside.clone());
        open.add(number);
      }
    }
  }

  void noteWithin(int first, int second, int joining) {
    noteBetween(first, second, joining - selection.beta());
  }

  void noteBetween(int first, int second, int surplus) {
    if (surplus > 0 || open.stream().noneMatch(feature -> problem.covers(feature, first, second))) {
      return;
    }
    BitSet covering = new BitSet();
    for (int j = 0; j < numbers.size(); j++) {
      if (problem.covers(j, first, second)) {
        covering.set(j);
      }
    }
    open.stream().filter(covering::get).forEach(feature -> left(feature).and(covering));
    open.removeIf(feature -> left(feature).isEmpty());
  }

  void check(AuditLog log) {
    for (int feature : possible.keySet()) {
      String name = problem.allowed().get(feature).name();
      Substitutes stated = Objects.requireNonNull(selection.substitutes().get(name));
      for (String other : stated.names()) {
        if (!numbers.containsKey(other) || !left(feature).get(numbers.get(other))) {
          log.fault(
              "The result lists %s as a substitute for %s, but it cannot take that place."
                  .formatted(other, name));
          return;
        }
      }
      if (stated.count() != left(feature).cardinality()) {
        log.fault(
            "The result states that %s has %s substitutes, but the recount gives %s."
                .formatted(name, stated.count(), left(feature).cardinality()));
        return;
      }
    }
    String given = AuditLog.spelled(Conditions.of(selection).given());
    if (!possible.isEmpty()) {
      log.checked(
          "The substitutes of %s of the %s features are as stated%s."
              .formatted(possible.size(), selection.k(), given));
    }
    if (selection.swapOptimal()) {
      log.check(
          possible.size() == selection.k() && noneIsStronger(),
          "No substitute covers more pairs than the feature whose place it could take"
              + given
              + ".",
          "The result states that no swap covers more pairs, but its substitutes do not bear that out.");
    }
  }

  private boolean noneIsStronger() {
    Map<Integer, Long> covered = new HashMap<>();
    IntToLongFunction strength = feature -> covered.computeIfAbsent(feature, problem::pairsCovered);
    return open.stream()
        .allMatch(
            feature ->
                left(feature).stream()
                    .allMatch(
                        other -> strength.applyAsLong(other) <= strength.applyAsLong(feature)));
  }

  private BitSet left(int feature) {
    return Objects.requireNonNull(possible.get(feature));
  }
}
