package org.discern.dense;

import org.discern.api.backend.MipBackend;
import org.discern.conformance.MipBackendContract;

class DenseMipTest extends MipBackendContract {
  @Override
  protected MipBackend backend() {
    return new DenseBackend();
  }
}
