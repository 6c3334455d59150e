package org.discern.importing.normalizers;

import java.util.List;
import org.discern.api.table.Feature;
import org.discern.api.table.Normalizer;
import org.osgi.service.component.annotations.Component;

/** The usual scale of cells. Thread-safe. */
@Component
public final class LogCp10k implements Normalizer {
  public static final String ID = "log-cp10k";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "log(1 + count per 10,000 of the sample)";
  }

  @Override
  public Scaling prepare(List<Feature> counts, double[] totals) {
    return new LogScaling(1e4, totals);
  }
}
