package org.discern.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.table.Feature;
import org.discern.api.table.TableSink;
import org.jspecify.annotations.Nullable;

/** One reading of the format that {@link ArraysReader} describes. */
record ArraysFile(InputStream in, TableSink sink) {
  private static final int DENSE = -1;
  private static final int NOMINAL = -2;

  void read() throws IOException {
    List<String> samples = texts();
    List<String> names = texts();
    for (String annotation : texts()) {
      sink.annotateSamples(annotation, texts());
    }
    int size = integer();
    List<Feature> features = new ArrayList<>();
    try {
      for (String name : names) {
        features.add(feature(name, samples.size(), size));
      }
      annotate(features);
      sink.matrix(samples, features);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw sink.refusal(0, "the arrays are damaged: " + e.getMessage() + ".");
    }
  }

  private void annotate(List<Feature> features) throws IOException {
    Map<String, List<String>> columns = new HashMap<>();
    for (String heading : texts()) {
      columns.put(heading, texts());
    }
    for (int f = 0; f < features.size() && !columns.isEmpty(); f++) {
      Map<String, String> own = new HashMap<>();
      for (Map.Entry<String, List<String>> column : columns.entrySet()) {
        own.put(column.getKey(), column.getValue().get(f));
      }
      own.values().removeAll(List.of("", features.get(f).name()));
      features.set(f, features.get(f).withAnnotations(own));
    }
  }

  private Feature feature(String name, int samples, int size) throws IOException {
    int count = integer();
    sink.reserve(count < 0 ? (long) Double.BYTES * samples : (long) (Integer.BYTES + size) * count);
    if (count == DENSE) {
      return Feature.numeric(name, values(samples, size));
    } else if (count == NOMINAL) {
      List<@Nullable String> categories = new ArrayList<>();
      texts().forEach(text -> categories.add(text.isEmpty() ? null : text));
      return Feature.nominal(name, categories);
    }
    IntBuffer read = bytes((long) Integer.BYTES * count).asIntBuffer();
    int[] indices = new int[count];
    read.get(indices);
    return Feature.sparse(name, samples, indices, values(count, size), 0, count);
  }

  private double[] values(int count, int size) throws IOException {
    ByteBuffer read = bytes((long) (size == Float.BYTES ? Float.BYTES : Double.BYTES) * count);
    double[] values = new double[count];
    for (int j = 0; j < count; j++) {
      values[j] = size == Float.BYTES ? read.getFloat() : read.getDouble();
    }
    return values;
  }

  private List<String> texts() throws IOException {
    int count = integer();
    String[] texts = new String(bytes(integer()).array(), UTF_8).split("\0", -1);
    if (texts.length - 1 != count) {
      throw sink.refusal(0, "a name or category holds a zero byte. Remove it.");
    }
    return Arrays.asList(texts).subList(0, count);
  }

  private int integer() throws IOException {
    return bytes(Integer.BYTES).getInt();
  }

  private ByteBuffer bytes(long length) throws IOException {
    byte[] bytes = in.readNBytes((int) Math.min(Math.max(0, length), Integer.MAX_VALUE));
    if (bytes.length != length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
