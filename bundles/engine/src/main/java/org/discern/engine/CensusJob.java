package org.discern.engine;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.engine.Survey;

/**
 * A job whose solver is a {@link Census}.
 *
 * @param listing complete by the time that the job has a result
 */
record CensusJob(Job job, CompletableFuture<Function<Selection, Alternatives>> listing)
    implements Survey {
  static CensusJob start(int count, Function<SelectionJob.Plan, Job> starter) {
    var listing = new CompletableFuture<Function<Selection, Alternatives>>();
    Job job =
        starter.apply(
            (place, timeline, candidates) -> {
              Census census = new Census(place, timeline, count);
              listing.complete(selection -> census.alternatives(selection, candidates));
              return census;
            });
    return new CensusJob(job, listing);
  }

  @Override
  public Alternatives result() throws InterruptedException {
    Selection selection = job.result();
    return listing.join().apply(selection);
  }
}
