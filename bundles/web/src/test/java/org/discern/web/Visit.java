package org.discern.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.jr.ob.JSON;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A request to the servlet and its answer, with no socket between them. */
final class Visit {
  static final String TOKEN = "the-token";

  final Map<String, String> answerHeaders = new HashMap<>();
  int status;

  private final String method;
  private final String[] address;
  private final Map<String, String> headers =
      new HashMap<>(Map.of("Host", "localhost:8181", "Authorization", "Bearer " + TOKEN));
  private final ByteArrayOutputStream answer = new ByteArrayOutputStream();
  private String caller = "127.0.0.1";
  private byte[] body = {};

  Visit(String method, String address) {
    this.method = method;
    this.address = address.split("\\?", 2);
  }

  static Visit get(String address) {
    return new Visit("GET", address);
  }

  static void assertRefused(int status, String detail, ThrowingCallable call) {
    assertThatExceptionOfType(HttpError.class)
        .isThrownBy(call)
        .withMessageContaining(detail)
        .satisfies(error -> assertThat(error.status).isEqualTo(status));
  }

  Visit with(String header, String value) {
    headers.put(header, value);
    return this;
  }

  Visit without(String header) {
    headers.remove(header);
    return this;
  }

  Visit from(String caller) {
    this.caller = caller;
    return this;
  }

  Visit sending(String text) {
    body = text.getBytes(UTF_8);
    return this;
  }

  Visit to(WebServlet servlet) throws IOException {
    servlet.service(request(), response());
    return this;
  }

  String text() {
    return answer.toString(UTF_8);
  }

  Map<String, Object> json() throws IOException {
    return JSON.std.mapFrom(text());
  }

  HttpServletRequest request() {
    return Fakes.of(
        HttpServletRequest.class,
        Map.of(
            "getMethod", none -> method,
            "getPathInfo", none -> address[0],
            "getQueryString", none -> address.length > 1 ? address[1] : "",
            "getRemoteAddr", none -> caller,
            "getHeader", name -> headers.get((String) name[0]),
            "getHeaders",
                name ->
                    Collections.enumeration(
                        Stream.ofNullable(headers.get((String) name[0])).toList()),
            "getContentLengthLong", none -> (long) body.length,
            "getInputStream", none -> new In(new ByteArrayInputStream(body))));
  }

  HttpServletResponse response() {
    return Fakes.of(
        HttpServletResponse.class,
        Map.of(
            "setStatus", code -> status = (Integer) code[0],
            "setHeader", header -> answerHeaders.put((String) header[0], (String) header[1]),
            "setContentType", type -> answerHeaders.put("Content-Type", (String) type[0]),
            "isCommitted", none -> false,
            "flushBuffer", none -> this,
            "resetBuffer",
                none -> {
                  answer.reset();
                  return this;
                },
            "getOutputStream", none -> new Out()));
  }

  private static final class In extends ServletInputStream {
    private final ByteArrayInputStream bytes;

    In(ByteArrayInputStream bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() {
      return bytes.read();
    }

    @Override
    public int read(byte[] into, int from, int length) {
      return bytes.read(into, from, length);
    }

    @Override
    public boolean isFinished() {
      return bytes.available() == 0;
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
      throw new IllegalStateException("the request is not asynchronous");
    }
  }

  private final class Out extends ServletOutputStream {
    @Override
    public void write(int value) {
      answer.write(value);
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setWriteListener(WriteListener listener) {
      throw new IllegalStateException("the request is not asynchronous");
    }
  }
}
