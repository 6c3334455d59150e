package org.discern.cells;

import java.io.BufferedReader;
import java.io.IOException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.discern.cells.market.MatrixMarket;
import org.discern.cells.market.NameLists;
import org.osgi.service.component.annotations.Component;

/** Reads a Matrix Market file with its two lists, as in a 10x folder. Thread-safe. */
@Component
public final class MatrixMarketReader implements TableReader {
  private static final String BANNER = "%%MatrixMarket";

  @Override
  public String id() {
    return "mtx";
  }

  @Override
  public String description() {
    return "Matrix Market with its features and barcodes, and 10x Genomics folders";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    return source.head().regionMatches(true, 0, BANNER, 0, BANNER.length());
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (BufferedReader text = new BufferedReader(source.text(), 1 << 16)) {
      new MatrixMarket(text, sink).read(new NameLists(source, options, sink));
    }
  }
}
