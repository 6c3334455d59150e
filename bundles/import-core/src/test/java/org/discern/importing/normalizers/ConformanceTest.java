package org.discern.importing.normalizers;

import org.discern.api.table.Normalizer;
import org.discern.conformance.NormalizerContract;
import org.junit.jupiter.api.Nested;

class ConformanceTest {
  @Nested
  class Cp10k extends NormalizerContract {
    @Override
    protected Normalizer normalizer() {
      return new LogCp10k();
    }
  }

  @Nested
  class Cpm extends NormalizerContract {
    @Override
    protected Normalizer normalizer() {
      return new LogCpm();
    }
  }
}
