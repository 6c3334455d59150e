package org.discern.paper;

import java.time.Duration;
import java.util.BitSet;
import org.discern.internal.method.Method;
import org.discern.internal.method.PhaseContext;
import org.osgi.service.component.annotations.Component;

/** The paper's three phases. */
@Component(property = "service.ranking:Integer=20")
public final class PaperMethod implements Method {
  /** The paper's p. */
  private static final int POOL_SIZE = 20;

  @Override
  public String id() {
    return "paper";
  }

  @Override
  public String description() {
    return "Algorithms 1 and 2 of Naeni and Salehipour";
  }

  /** The paper has no limit on features, and so no algorithm for this: the exact solver does it. */
  @Override
  public void greatestAlpha(PhaseContext phase) {
    phase.solve(new BitSet(), phase.budget());
  }

  @Override
  public void leastSize(PhaseContext phase) {
    timed(phase, "sizeSeconds", new MinK(phase)::run);
  }

  @Override
  public void greatestBeta(PhaseContext phase) {
    timed(phase, "betaSeconds", new MaxBeta(phase, phase.poolSize().orElse(POOL_SIZE))::run);
  }

  private static void timed(PhaseContext phase, String figure, Runnable algorithm) {
    long start = System.nanoTime();
    algorithm.run();
    phase.note(figure, Duration.ofNanos(System.nanoTime() - start).toMillis() / 1e3);
  }
}
