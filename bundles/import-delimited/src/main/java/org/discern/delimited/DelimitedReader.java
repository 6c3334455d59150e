package org.discern.delimited;

import java.io.IOException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/** Reads CSV and TSV with a header and a row for each sample. Thread-safe. */
// Nearly any text passes for delimited, so readers of formats with a signature are asked first.
@Component(property = "service.ranking:Integer=-100")
public final class DelimitedReader implements TableReader {
  @Override
  public String id() {
    return "delimited";
  }

  @Override
  public String description() {
    return "CSV and TSV, with a header and a row for each sample";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    return Encoding.of(source).isPresent();
  }

  @Override
  public Table read(TableSource source, ReadOptions options) throws IOException {
    Findings findings = new Findings(source.name());
    Dialect dialect = Dialect.guess(source, findings);
    Header header = Header.read(source, dialect, findings);
    Roles roles = Roles.of(header, options, findings);
    Grid grid = GridHandler.read(source, dialect, header, roles, findings);
    return new SamplesInRows(header, roles, grid, findings).table();
  }
}
