package org.discern.engine;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.internal.engine.AlphaRange;
import org.discern.internal.engine.Sweep;
import org.discern.internal.engine.Undertaking;

/**
 * A job whose solver is an {@link Ascent}.
 *
 * @param ascent complete once solving has begun
 */
record AscentJob(Job job, CompletableFuture<Ascent> ascent) implements Undertaking<Sweep> {
  static AscentJob start(AlphaRange range, Function<SelectionJob.Plan, Job> starter) {
    var ascent = new CompletableFuture<Ascent>();
    Job job =
        starter.apply(
            (place, timeline, candidates) -> {
              ascent.complete(new Ascent(place, timeline, candidates, range));
              return ascent.join();
            });
    return new AscentJob(job, ascent);
  }

  @Override
  public String stage() {
    return ascent.isDone() ? ascent.join().stage() : "Fitting the cuts";
  }

  @Override
  public boolean cancelled() {
    return ascent.isDone() && ascent.join().cancelled();
  }

  @Override
  public Sweep result() throws InterruptedException {
    Selection lowest = job.result();
    return ascent.join().sweep(lowest);
  }
}
