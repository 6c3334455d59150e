package org.discern.search;

import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.osgi.service.component.annotations.Component;

/** Hands the whole question to the MIP backend. It is the one search whose "no" is a proof. */
@Component(property = "service.ranking:Integer=10")
public final class TreeSearch implements Heuristic {
  private static final int SHARE = 4;

  @Override
  public String id() {
    return "tree";
  }

  @Override
  public String description() {
    return "Branch and bound over all features that the reduced costs leave open";
  }

  @Override
  public int share() {
    return SHARE;
  }

  @Override
  public boolean proves() {
    return true;
  }

  @Override
  public void search(Search search) {
    search.solve(search.required(), search.free(), search.budget().workLeft());
  }
}
