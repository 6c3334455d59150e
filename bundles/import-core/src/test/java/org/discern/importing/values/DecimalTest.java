package org.discern.importing.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTest {
  @Test
  void roundsAsTheJdkDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int digits = 1 + random.nextInt(21); digits > 0; digits--) {
        text.append(random.nextInt(10));
      }
      if (random.nextBoolean()) {
        text.insert(random.nextInt(text.length() + 1), '.');
      }
      text.insert(0, List.of("", "-", "+").get(random.nextInt(3)));
      if (random.nextBoolean()) {
        text.append(random.nextBoolean() ? 'e' : 'E').append(random.nextInt(70) - 35);
      }
      roundsAsTheJdkDoesAtTheEdges(text.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9007199254740991",
        "9007199254740993",
        "0.9007199254740993",
        "1e22",
        "1e23",
        "4.9e-324",
        "1e-400",
        "1e400",
        "1e+99999999999",
        "1e-99999999999",
        "-0",
        "-0.0e400",
        "000.10"
      })
  void roundsAsTheJdkDoesAtTheEdges(String text) {
    assertThat(Double.toHexString(Decimal.parse(text)))
        .as(text)
        .isEqualTo(Double.toHexString(Double.parseDouble(text) + 0.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "-.",
        "e5",
        "1e",
        "1e+",
        "1e1.5",
        "1.2.3",
        "1d",
        "1f",
        "0x1p3",
        "--1",
        "1 2",
        "Infinity"
      })
  void takesNothingElseForANumber(String text) {
    assertThat(Decimal.parse(text)).isNaN();
  }
}
