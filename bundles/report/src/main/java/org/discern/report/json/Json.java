package org.discern.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON to and from a tree of maps, lists, strings, numbers, booleans and nulls. Only Jackson's
 * streaming core is used, since its data binding takes longer to load than most tables to solve.
 */
public final class Json {
  private Json() {}

  public static JsonObject object() {
    return new JsonObject();
  }

  /** Writes ASCII alone, so that names are exact in any locale and inert on a terminal. */
  public static void write(Map<String, @Nullable Object> document, Writer out) throws IOException {
    JsonFactory factory =
        new JsonFactoryBuilder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator generator = factory.createGenerator(out)) {
      Indentation indentation = new Indentation();
      generator.setPrettyPrinter(indentation);
      write(document, generator, indentation, false);
      generator.writeRaw('\n');
    }
  }

  /** Reads one value, in any Unicode encoding. A repeated key makes a result ambiguous. */
  static @Nullable Object read(InputStream in) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(in)) {
      if (parser.nextToken() == null) {
        throw new JsonParseException(parser, "the file is empty");
      }
      Object value = read(parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more follows the end of the document");
      }
      return value;
    }
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> object = object();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          if (object.containsKey(key)) {
            throw new MalformedResultException("the key " + key + " occurs twice");
          }
          parser.nextToken();
          object.put(key, read(parser));
        }
        return object;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(parser));
        }
        return list;
      }
      default -> {
        return scalar(parser);
      }
    }
  }

  private static @Nullable Object scalar(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private static void write(
      @Nullable Object value, JsonGenerator generator, Indentation indentation, boolean inList)
      throws IOException {
    if (value instanceof Map<?, ?> object) {
      generator.writeStartObject();
      indentation.open(inList || !nests(object.values()));
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        generator.writeFieldName((String) entry.getKey());
        write(entry.getValue(), generator, indentation, inList);
      }
      generator.writeEndObject();
    } else if (value instanceof List<?> list) {
      generator.writeStartArray();
      indentation.open(inList || !nests(list));
      for (Object item : list) {
        write(item, generator, indentation, true);
      }
      generator.writeEndArray();
    } else {
      generator.writeObject(value);
    }
  }

  private static boolean nests(Collection<?> values) {
    for (Object value : values) {
      if (value instanceof Map || value instanceof List) {
        return true;
      }
    }
    return false;
  }

  /** A line for each entry of a container, unless it was opened to stay on one line. */
  private static final class Indentation extends MinimalPrettyPrinter {
    private final BitSet oneLine = new BitSet();
    private int depth;

    void open(boolean onOneLine) {
      oneLine.set(++depth, onOneLine);
    }

    @Override
    public void beforeObjectEntries(JsonGenerator generator) throws IOException {
      gap(generator, depth, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator generator) throws IOException {
      gap(generator, depth, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator generator) throws IOException {
      generator.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator generator) throws IOException {
      writeArrayValueSeparator(generator);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator generator) throws IOException {
      generator.writeRaw(',');
      gap(generator, depth, " ");
    }

    @Override
    public void writeEndObject(JsonGenerator generator, int entries) throws IOException {
      close(generator, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator generator, int values) throws IOException {
      close(generator, ']');
    }

    private void close(JsonGenerator generator, char bracket) throws IOException {
      gap(generator, depth - 1, "");
      generator.writeRaw(bracket);
      depth--;
    }

    private void gap(JsonGenerator generator, int indent, String withinLine) throws IOException {
      generator.writeRaw(oneLine.get(depth) ? withinLine : "\n" + "  ".repeat(indent));
    }
  }
}
