package org.discern.ortools;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.conformance.LpBackendContract;
import org.discern.conformance.MipBackendContract;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;

/** The four backends on one pool, as in the bundle. */
class ConformanceTest {
  private static final WorkerPool WORKERS = new WorkerPool();

  @BeforeEach
  void needsNatives() {
    assumeTrue(WORKERS.problem().isEmpty(), "This build has no natives for this machine.");
  }

  @AfterAll
  static void endWorkers() {
    WORKERS.close();
  }

  @Nested
  class Glop extends LpBackendContract {
    @Override
    protected LpBackend backend() {
      return new GlopBackend(WORKERS);
    }

    @Override
    protected double shareOfCases() {
      return 0.5;
    }
  }

  @Nested
  class Clp extends LpBackendContract {
    @Override
    protected LpBackend backend() {
      return new ClpBackend(WORKERS);
    }

    @Override
    protected double shareOfCases() {
      return 0.5;
    }
  }

  @Nested
  class Scip extends MipBackendContract {
    @Override
    protected MipBackend backend() {
      return new ScipBackend(WORKERS);
    }

    @Override
    protected double shareOfCases() {
      return 0.1;
    }
  }

  @Nested
  class CpSat extends MipBackendContract {
    @Override
    protected MipBackend backend() {
      return new CpSatBackend(WORKERS);
    }

    @Override
    protected double shareOfCases() {
      return 0.1;
    }
  }
}
