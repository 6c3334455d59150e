package org.discern.dense;

import org.discern.api.backend.LpBackend;
import org.discern.conformance.LpBackendContract;

class DenseLpTest extends LpBackendContract {
  @Override
  protected LpBackend backend() {
    return new DenseBackend();
  }
}
