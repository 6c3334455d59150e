package org.discern.ortools.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Lists on the wire: a count, then the items. */
final class Lists {
  interface Writer<T> {
    void write(T item) throws IOException;
  }

  interface Reader<T> {
    T read() throws IOException;
  }

  private Lists() {}

  static <T> void write(DataOutput out, List<T> items, Writer<T> writer) throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(item);
    }
  }

  static <T> List<T> read(DataInput in, Reader<T> reader) throws IOException {
    int count = in.readInt();
    List<T> items = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      items.add(reader.read());
    }
    return items;
  }
}
