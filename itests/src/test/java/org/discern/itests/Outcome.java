package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** What a process left behind. */
record Outcome(int exitCode, String out, String err) {
  static Outcome of(ProcessBuilder command) {
    try {
      return of(command.start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the process's end. A test that times out meanwhile takes the process with it. */
  static Outcome of(Process process) {
    Future<String> out = drain(process.getInputStream());
    Future<String> err = drain(process.getErrorStream());
    try {
      return new Outcome(process.waitFor(), out.get(), err.get());
    } catch (InterruptedException | ExecutionException e) {
      end(process);
      throw new IllegalStateException(e);
    }
  }

  static void end(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private static Future<String> drain(InputStream stream) {
    FutureTask<String> text =
        new FutureTask<>(() -> new String(stream.readAllBytes(), StandardCharsets.UTF_8));
    new Thread(text).start();
    return text;
  }

  Outcome expect(int expected) {
    assertThat(exitCode).as("the exit code, with the output%n%s%n%s", out, err).isEqualTo(expected);
    return this;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
