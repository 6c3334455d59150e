package org.discern.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A table as arrays of bytes, which any of Spark's serializers can carry: one for each feature, and
 * last the samples.
 */
final class TableBytes {
  private interface Writing {
    void to(ObjectOutputStream out) throws IOException;
  }

  private TableBytes() {}

  static byte[][] of(Table table) {
    Samples samples = table.samples();
    List<byte[]> parts = new ArrayList<>();
    table.features().forEach(feature -> parts.add(bytes(out -> write(feature, out))));
    parts.add(
        bytes(
            out -> {
              out.writeObject(table.origin().name());
              out.writeObject(samples.names().toArray(String[]::new));
              out.writeObject(
                  IntStream.range(0, samples.size())
                      .mapToObj(samples::label)
                      .toArray(String[]::new));
              out.writeObject(samples.groups().name());
              out.writeObject(samples.groups().values().toArray(String[]::new));
              out.writeObject(samples.annotations().keySet().toArray(String[]::new));
              for (List<String> values : samples.annotations().values()) {
                out.writeObject(values.toArray(String[]::new));
              }
            }));
    return parts.toArray(byte[][]::new);
  }

  static Table table(byte[][] parts) {
    try {
      List<Feature> features = new ArrayList<>();
      for (int part = 0; part < parts.length - 1; part++) {
        features.add(feature(open(parts[part])));
      }
      ObjectInputStream in = open(parts[parts.length - 1]);
      Origin origin = Origin.named((String) in.readObject());
      Samples samples =
          Samples.of(texts(in), texts(in))
              .withGroups(new Samples.Groups((String) in.readObject(), texts(in)));
      for (String annotation : texts(in)) {
        samples = samples.withAnnotation(annotation, texts(in));
      }
      return new Table(samples, features, origin);
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("the broadcast table is damaged", e);
    }
  }

  private static void write(Feature feature, ObjectOutputStream out) throws IOException {
    out.writeObject(feature.name());
    out.writeObject(
        feature.annotations().entrySet().stream()
            .flatMap(each -> Stream.of(each.getKey(), each.getValue()))
            .toArray(String[]::new));
    out.writeObject(feature.categories().toArray(String[]::new));
    out.writeInt(feature.samples());
    out.writeObject(
        IntStream.range(0, feature.sparse() ? feature.stored() : 0)
            .map(feature::storedSample)
            .toArray());
    out.writeObject(
        IntStream.range(0, feature.stored()).mapToDouble(feature::storedValue).toArray());
  }

  private static Feature feature(ObjectInputStream in) throws IOException, ClassNotFoundException {
    String name = (String) in.readObject();
    List<String> pairs = texts(in);
    Map<String, String> annotations = new HashMap<>();
    for (int at = 0; at < pairs.size(); at += 2) {
      annotations.put(pairs.get(at), pairs.get(at + 1));
    }
    List<String> categories = texts(in);
    int samples = in.readInt();
    int[] indices = (int[]) in.readObject();
    double[] values = (double[]) in.readObject();
    if (!categories.isEmpty()) {
      List<@Nullable String> words = new ArrayList<>();
      for (double code : values) {
        words.add(Double.isNaN(code) ? null : categories.get((int) code));
      }
      return Feature.nominal(name, words).withAnnotations(annotations);
    }
    return (indices.length == values.length
            ? Feature.sparse(name, samples, indices, values, 0, values.length)
            : Feature.numeric(name, values))
        .withAnnotations(annotations);
  }

  private static List<String> texts(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    return Arrays.asList((String[]) in.readObject());
  }

  private static ObjectInputStream open(byte[] part) throws IOException {
    return new ObjectInputStream(new ByteArrayInputStream(part));
  }

  private static byte[] bytes(Writing writing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      writing.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
