package org.discern.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptTest {
  private static final List<String> OFFERED = List.of("application/json", "text/csv", "text/html");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                   | application/json text/csv text/html
      */*                                  | application/json text/csv text/html
      TEXT/CSV                             | text/csv
      text/csv;charset=utf-8               | text/csv
      text/*                               | text/csv text/html
      text/csv;q=0.2, text/html;q=0.9      | text/html text/csv
      text/html, */*;q=0.1                 | text/html application/json text/csv
      */*, application/json;q=0            | text/csv text/html
      text/*;q=0, text/html                | text/html
      text/*, text/csv;q=0.1               | text/html text/csv
      image/png                            | ''
      */*;q=0                              | ''
      """)
  void theNarrowestRangeRatesEachType(String header, String expected) {
    assertThat(String.join(" ", Accept.among(OFFERED, List.of(header)))).isEqualTo(expected);
  }

  @Test
  void severalHeadersCountAsOne() {
    assertThat(Accept.among(OFFERED, List.of("text/csv;q=0.5", "text/html")))
        .containsExactly("text/html", "text/csv");
  }
}
