package org.discern.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/** Reads one sheet of an xlsx workbook. Thread-safe. */
@Component
public final class XlsxReader implements TableReader {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  @Override
  public String id() {
    return "xlsx";
  }

  @Override
  public String description() {
    return "Excel workbooks";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    try (InputStream in = source.open()) {
      return Arrays.equals(in.readNBytes(ZIP.length), ZIP);
    }
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    // A zip's index is at its end, so it takes a file to read one.
    Path copy = Files.createTempFile("discern-", ".xlsx");
    try {
      try (InputStream in = source.open();
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      WorkbookReading.read(copy, source.unpackingLimit(), options, sink);
    } finally {
      Files.deleteIfExists(copy);
    }
  }
}
