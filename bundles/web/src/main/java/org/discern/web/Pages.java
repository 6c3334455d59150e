package org.discern.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;

/** The files of the page, which hold no data and so need no token. */
final class Pages {
  /** What the server sends may load nothing, unless it is the page. */
  static final String NOTHING = "default-src 'none'; frame-ancestors 'none'; sandbox";

  private static final String OWN =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private static final String FOLDER = "page/";

  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "csv", "text/csv");

  private Pages() {}

  static void send(Exchange exchange, String path) throws IOException {
    String name = path.equals("/") ? "index.html" : path.substring(1);
    String type = TYPES.get(name.replaceFirst("^([a-z]+/)*[a-z-]+\\.", ""));
    if (type == null || Pages.class.getResource(FOLDER + name) == null) {
      throw new HttpError(404, "there is no such page. Start at /.");
    }
    exchange.response().setHeader("Content-Security-Policy", OWN);
    exchange.send(200, type, text(FOLDER + name));
  }

  static String text(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Pages.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
