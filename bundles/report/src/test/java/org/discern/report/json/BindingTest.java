package org.discern.report.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.internal.saved.Key;
import org.junit.jupiter.api.Test;

public class BindingTest {
  private static final String JSON =
      """
      {
        "class": "a",
        "ending": "time-limit",
        "seconds": 1.5,
        "parts": [
          {"count": 2, "share": null}
        ],
        "costs": {"x": 1.0, "y": 2.0, "z": 3.0}
      }
      """;

  public enum Ending {
    TIME_LIMIT
  }

  public record Part(int count, OptionalDouble share, @Key.OmitEmpty Optional<String> note) {}

  public record Outcome(Ending ending, Duration seconds) {}

  public record Whole(
      @Key.After("outcome") List<Part> parts,
      @Key("class") String label,
      @Key.Inline Outcome outcome,
      @Key.OmitEmpty List<String> names,
      @Key.OmitEmpty @Key.Sorted Map<String, Double> costs) {}

  @Test
  void aRecordIsWrittenAsDeclaredAndComesBack() throws IOException {
    Whole whole =
        new Whole(
            List.of(new Part(2, OptionalDouble.empty(), Optional.empty())),
            "a",
            new Outcome(Ending.TIME_LIMIT, Duration.ofMillis(1500)),
            List.of(),
            Map.of("z", 3.0, "x", 1.0, "y", 2.0));
    StringWriter out = new StringWriter();
    Json.write(Json.object().withAll(whole), out);
    assertThat(out.toString()).isEqualTo(JSON);
    assertThat(read(JSON.replace("\"class\"", "\"unknown\": [], \"class\""))).isEqualTo(whole);
  }

  @Test
  void aFaultIsNamedByItsPlace() {
    assertRefused("\"count\": 2,", "", "parts[0].count is missing.");
    assertRefused("2,", "2.5,", "parts[0].count is not a whole number.");
    assertRefused("null", "\"1\"", "parts[0].share is not a number.");
    assertRefused("\"a\"", "7", "class is not text.");
    assertRefused("time-limit", "other", "ending is not a word that this release knows.");
    assertRefused("3.0", "null", "costs.z is missing.");
  }

  private static void assertRefused(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(JSON.replace(right, wrong)))
        .isInstanceOf(MalformedResultException.class)
        .hasMessage(message);
  }

  private static Whole read(String json) throws IOException {
    byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
    return JsonValue.of(Json.read(new ByteArrayInputStream(bytes))).as(Whole.class);
  }
}
