package org.discern.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the binary file in which the clients for Python and R hand over their arrays. It is no
 * format to store data in. All numbers are little-endian, and a list of texts is their number,
 * their length in bytes, and then each in UTF-8 with a zero byte after it. After the signature
 * come:
 *
 * <ol>
 *   <li>the samples' names, the features' names, and the names of the samples' annotations;
 *   <li>the values of each annotation, as a list of texts;
 *   <li>the size of a value, 4 or 8;
 *   <li>for each feature a count: of entries, followed by their samples and then their values; or
 *       -1, followed by all values; or -2, followed by a list of texts, the category of each
 *       sample;
 *   <li>the names of the features' annotations, and then the values of each.
 * </ol>
 */
@Component
public final class ArraysReader implements TableReader {
  private static final byte[] SIGNATURE = "\0DISCERN-ARRAYS-2\0".getBytes(UTF_8);

  @Override
  public String id() {
    return "arrays";
  }

  @Override
  public String description() {
    return "Arrays that the clients for Python and R hand over";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    try (InputStream in = source.open()) {
      return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
    }
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (InputStream in = new BufferedInputStream(source.open(), 1 << 16)) {
      in.skipNBytes(SIGNATURE.length);
      new ArraysFile(in, sink).read();
    }
  }
}
