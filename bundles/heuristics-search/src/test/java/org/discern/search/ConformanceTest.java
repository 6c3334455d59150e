package org.discern.search;

import org.discern.api.search.Heuristic;
import org.discern.conformance.HeuristicContract;
import org.junit.jupiter.api.Nested;

class ConformanceTest {
  @Nested
  class Swaps extends HeuristicContract {
    @Override
    protected Heuristic heuristic() {
      return new SwapSearch();
    }

    @Override
    protected double shareOfOptima() {
      return 0.9;
    }
  }

  @Nested
  class Beams extends HeuristicContract {
    @Override
    protected Heuristic heuristic() {
      return new BeamSearch();
    }

    @Override
    protected double shareOfOptima() {
      return 1;
    }
  }

  @Nested
  class Cores extends HeuristicContract {
    @Override
    protected Heuristic heuristic() {
      return new CoreSearch();
    }

    @Override
    protected double shareOfOptima() {
      return 1;
    }
  }

  @Nested
  class WholeTree extends HeuristicContract {
    @Override
    protected Heuristic heuristic() {
      return new TreeSearch();
    }

    @Override
    protected double shareOfOptima() {
      return 1;
    }
  }
}
