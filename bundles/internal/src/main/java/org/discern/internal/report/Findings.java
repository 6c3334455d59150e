package org.discern.internal.report;

import java.util.List;

/**
 * What an audit found, each item a full sentence.
 *
 * @param checked the claims that the audit confirmed itself
 * @param restsOnSearch the claims that only the solver's search vouches for
 * @param notRechecked what else the result holds that the audit did not recompute
 * @param faults the claims that are wrong; the result stands only if there are none
 */
public record Findings(
    List<String> checked,
    List<String> restsOnSearch,
    List<String> notRechecked,
    List<String> faults) {
  public Findings {
    checked = List.copyOf(checked);
    restsOnSearch = List.copyOf(restsOnSearch);
    notRechecked = List.copyOf(notRechecked);
    faults = List.copyOf(faults);
  }

  /** Of a result of which nothing could be checked. */
  public static Findings ofFaults(List<String> faults) {
    return new Findings(List.of(), List.of(), List.of(), faults);
  }
}
