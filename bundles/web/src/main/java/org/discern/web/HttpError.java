package org.discern.web;

import java.util.Map;
import java.util.TreeMap;
import org.discern.api.DiscernException;
import org.discern.internal.option.Frontend;

/** A refusal, which is sent as RFC 9457 describes. Its detail names the cause and the way out. */
final class HttpError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The statuses that are sent, each with its title. */
  static final Map<Integer, String> TITLES =
      Map.ofEntries(
          Map.entry(400, "Bad Request"),
          Map.entry(401, "Unauthorized"),
          Map.entry(403, "Forbidden"),
          Map.entry(404, "Not Found"),
          Map.entry(405, "Method Not Allowed"),
          Map.entry(406, "Not Acceptable"),
          Map.entry(409, "Conflict"),
          Map.entry(413, "Content Too Large"),
          Map.entry(422, "Unprocessable Content"),
          Map.entry(429, "Too Many Requests"),
          Map.entry(500, "Internal Server Error"),
          Map.entry(503, "Service Unavailable"),
          Map.entry(507, "Insufficient Storage"));

  final int status;

  HttpError(int status, String detail) {
    super(detail, null, false, false);
    this.status = status;
  }

  static HttpError of(DiscernException refusal) {
    return new HttpError(
        switch (refusal.kind()) {
          case INPUT -> 400;
          case BUSY -> 429;
          case NO_SET, LIMIT, CANCELLED -> 422;
          case FAILURE -> 500;
        },
        refusal.text().spell(Frontend.COMMAND_LINE));
  }

  Map<String, Object> json() {
    return new TreeMap<>(
        Map.of(
            "type",
            "about:blank",
            "title",
            TITLES.getOrDefault(status, ""),
            "status",
            status,
            "detail",
            String.valueOf(getMessage())));
  }
}
