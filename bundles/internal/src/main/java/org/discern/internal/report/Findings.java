package org.discern.internal.report;

import java.util.List;

/**
 * What an audit found, each item a full sentence.
 *
 * @param checked the claims that the audit confirmed itself
 * @param restsOnSearch the claims that only the solver's search vouches for
 * @param faults the claims that are wrong; the result stands only if there are none
 */
public record Findings(List<String> checked, List<String> restsOnSearch, List<String> faults) {
  public Findings {
    checked = List.copyOf(checked);
    restsOnSearch = List.copyOf(restsOnSearch);
    faults = List.copyOf(faults);
  }
}
