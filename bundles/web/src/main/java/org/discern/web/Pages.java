package org.discern.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;

/** The files of the page, which hold no data and so need no token. */
final class Pages {
  /** What the server sends may load nothing, unless it is one of the two pages. */
  static final String NOTHING = "default-src 'none'; frame-ancestors 'none'; sandbox";

  private static final String OWN =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** A report's style and script are inline. In its sandbox it has no origin, and so no token. */
  private static final String FRAME =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'; sandbox allow-scripts";

  private static final Map<String, String> TYPES =
      Map.of(
          "index.html", "text/html",
          "frame.html", "text/html",
          "page.css", "text/css",
          "page.js", "text/javascript",
          "api.js", "text/javascript",
          "forms.js", "text/javascript",
          "jobs.js", "text/javascript",
          "example.csv", "text/csv");

  private Pages() {}

  static void send(Exchange exchange, String path) throws IOException {
    String name = path.equals("/") ? "index.html" : path.substring(1);
    String type = TYPES.get(name);
    if (type == null) {
      throw new HttpError(404, "there is no such page. Start at /.");
    }
    exchange
        .response()
        .setHeader("Content-Security-Policy", name.equals("frame.html") ? FRAME : OWN);
    exchange.send(200, type, text(name));
  }

  static String text(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Pages.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
