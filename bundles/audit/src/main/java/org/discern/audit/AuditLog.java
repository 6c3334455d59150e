package org.discern.audit;

import java.util.ArrayList;
import java.util.List;
import org.discern.api.Message;
import org.discern.internal.option.Frontend;
import org.discern.internal.report.Findings;

/** The findings so far. */
public final class AuditLog {
  private final List<String> checked = new ArrayList<>();
  private final List<String> restsOnSearch = new ArrayList<>();
  private final List<String> notRechecked = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /** Records the claim if it holds, and else the fault. Returns whether it holds. */
  public boolean check(boolean holds, String claim, String fault) {
    (holds ? checked : faults).add(holds ? claim : fault);
    return holds;
  }

  /** Records the fault unless the condition holds. Returns whether it holds. */
  public boolean require(boolean holds, String fault) {
    if (!holds) {
      fault(fault);
    }
    return holds;
  }

  public void checked(String claim) {
    checked.add(claim);
  }

  public void restsOnSearch(String claim) {
    restsOnSearch.add(claim);
  }

  public void notRechecked(String part) {
    notRechecked.add(part);
  }

  public void fault(String fault) {
    faults.add(fault);
  }

  public Findings findings() {
    return new Findings(checked, restsOnSearch, notRechecked, faults);
  }

  /** The conditions of a claim, as they stand in a finding. */
  public static String spelled(Message conditions) {
    return conditions.spell(Frontend.COMMAND_LINE);
  }
}
