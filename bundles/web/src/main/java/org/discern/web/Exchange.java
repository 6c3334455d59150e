package org.discern.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.util.Map;
import java.util.Objects;
import org.discern.internal.report.Report;

/** One request and its answer. */
record Exchange(HttpServletRequest request, HttpServletResponse response) {
  static final String JSON_TYPE = "application/json";

  private static final int LONGEST_BODY = 4 << 20;

  Map<String, Object> body() throws IOException {
    byte[] bytes = request.getInputStream().readNBytes(LONGEST_BODY + 1);
    if (bytes.length > LONGEST_BODY) {
      throw new HttpError(
          413,
          "the request is larger than 4 MB. Upload a long list as a file, and name it as @ID.");
    }
    try {
      return Objects.requireNonNullElse(JSON.std.mapFrom(bytes), Map.of());
    } catch (IOException e) {
      throw new HttpError(
          400,
          "the body is no JSON object. Correct it: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  /** Read from the address alone, since a servlet would take an upload for a form's fields. */
  String query(String name) {
    for (String pair : Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
      if (pair.startsWith(name + "=")) {
        try {
          return URLDecoder.decode(pair.substring(name.length() + 1), UTF_8);
        } catch (IllegalArgumentException e) {
          throw new HttpError(400, name + " is not encoded as addresses are. Write % as %25.");
        }
      }
    }
    return "";
  }

  void send(int status, Map<String, ?> json) throws IOException {
    send(status, JSON_TYPE, JSON.std.asString(json) + "\n");
  }

  void send(int status, String type, String text) throws IOException {
    response.setStatus(status);
    response.setContentType(type.startsWith("text/") ? type + ";charset=utf-8" : type);
    response.getOutputStream().write(text.getBytes(UTF_8));
  }

  void send(HttpError error) throws IOException {
    if (response.isCommitted()) {
      return;
    }
    response.resetBuffer();
    if (error.status == 401) {
      response.setHeader("WWW-Authenticate", "Bearer");
    } else if (error.status == 429) {
      response.setHeader("Retry-After", "5");
    }
    send(error.status, "application/problem+json", JSON.std.asString(error.json()) + "\n");
  }

  static Map<String, Object> json(Report report) throws IOException {
    StringWriter text = new StringWriter();
    report.json(text);
    return JSON.std.mapFrom(text.toString());
  }
}
