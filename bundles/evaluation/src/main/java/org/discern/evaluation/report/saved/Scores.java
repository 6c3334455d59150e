package org.discern.evaluation.report.saved;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.discern.evaluation.result.Confusion;

/** How well predictions match the true classes. One class alone has no {@code mcc}. */
public record Scores(
    double balancedAccuracy,
    OptionalDouble mcc,
    Map<String, OptionalDouble> sensitivity,
    Confusion confusion) {
  public static Scores of(Confusion confusion) {
    Map<String, OptionalDouble> sensitivity = new LinkedHashMap<>();
    for (int truth = 0; truth < confusion.classes().size(); truth++) {
      sensitivity.put(confusion.classes().get(truth), confusion.sensitivity(truth));
    }
    OptionalDouble mcc =
        confusion.oneClass() ? OptionalDouble.empty() : OptionalDouble.of(confusion.mcc());
    return new Scores(confusion.balancedAccuracy(), mcc, sensitivity, confusion);
  }
}
