package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Map;

/** Holds a server's answers against its OpenAPI document. */
record OpenApi(JsonNode document) {
  void assertDescribes(JsonNode operation, HttpResponse<String> answer) throws IOException {
    JsonNode described = resolved(operation.at("/responses/" + answer.statusCode()));
    assertThat(described.has("description"))
        .as("%s of %s", answer.statusCode(), answer.uri())
        .isTrue();
    if (!answer.body().isEmpty()) {
      String type =
          answer.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");
      assertThat(described.get("content").has(type)).as(type).isTrue();
      if (type.endsWith("json")) {
        assertFits(
            Server.json(answer, answer.statusCode()),
            described.get("content").get(type).get("schema"));
      }
    }
  }

  private void assertFits(JsonNode value, JsonNode reference) {
    JsonNode schema = resolved(reference);
    if (schema.has("type")) {
      String type = value.getNodeType().name().toLowerCase(Locale.ROOT);
      assertThat(schema.get("type").toString().replace("integer", "number"))
          .as("%s", value)
          .contains(type);
    }
    schema
        .path("required")
        .forEach(key -> assertThat(value.has(key.asText())).as("%s in %s", key, value).isTrue());
    if (schema.has("properties")) {
      for (Map.Entry<String, JsonNode> entry : value.properties()) {
        assertThat(schema.get("properties").has(entry.getKey())).as(entry.getKey()).isTrue();
        assertFits(entry.getValue(), schema.get("properties").get(entry.getKey()));
      }
    } else if (schema.has("items")) {
      value.forEach(item -> assertFits(item, schema.get("items")));
    }
  }

  private JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
  }
}
