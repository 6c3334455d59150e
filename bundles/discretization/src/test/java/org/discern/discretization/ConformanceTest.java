package org.discern.discretization;

import org.discern.api.discretize.Discretizer;
import org.discern.conformance.DiscretizerContract;
import org.junit.jupiter.api.Nested;

class ConformanceTest {
  @Nested
  class Mdl extends DiscretizerContract {
    @Override
    protected Discretizer discretizer() {
      return new MdlDiscretizer();
    }
  }

  @Nested
  class MultiMdl extends DiscretizerContract {
    @Override
    protected Discretizer discretizer() {
      return new MultiMdlDiscretizer();
    }
  }

  @Nested
  class Median extends DiscretizerContract {
    @Override
    protected Discretizer discretizer() {
      return new MedianDiscretizer();
    }
  }

  @Nested
  class DistinctValues extends DiscretizerContract {
    @Override
    protected Discretizer discretizer() {
      return new DistinctValueDiscretizer();
    }
  }
}
