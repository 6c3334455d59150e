package org.discern.search;

import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.osgi.service.component.annotations.Component;

/** Hands the whole question to the MIP backend, and asks for a set rather than for a proof. */
@Component(property = "service.ranking:Integer=25")
public final class BeamSearch implements Heuristic {
  private static final int SHARE = 2;

  @Override
  public String id() {
    return "beam";
  }

  @Override
  public String description() {
    return "Branches a level at a time, and keeps the nodes that are likeliest to hold a set";
  }

  @Override
  public int share() {
    return SHARE;
  }

  @Override
  public void search(Search search) {
    search.seek(search.required(), search.free(), search.budget().workLeft());
  }
}
