package org.discern.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.internal.command.Calls;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Frontend;

/** The routes that look at jobs. Thread-safe. */
final class JobRoutes {
  private static final Duration TICK = Duration.ofMillis(250);
  private static final Duration CANCELLING = Duration.ofSeconds(5);

  /** So that a stream whose reader has gone is noticed. */
  private static final int TICKS_PER_COMMENT = 20;

  private static final List<String> TYPES = List.of(Exchange.JSON_TYPE, "text/csv", "text/html");

  private final Calls calls;
  private final JobQueue queue;

  private volatile boolean closed;

  JobRoutes(Calls calls, JobQueue queue) {
    this.calls = calls;
    this.queue = queue;
  }

  void close() {
    closed = true;
  }

  void list(Exchange exchange) throws IOException, InterruptedException {
    List<Map<String, Object>> jobs = new ArrayList<>();
    for (ListedJob job : queue.jobs()) {
      jobs.add(json(job));
    }
    exchange.send(200, Map.of("jobs", jobs));
  }

  void show(Exchange exchange, String id) throws IOException, InterruptedException {
    exchange.send(200, json(find(id)));
  }

  void cancelOrRemove(Exchange exchange, String id) throws IOException, InterruptedException {
    ListedJob job = find(id);
    if (exchange.query("remove").equals("true")) {
      if (!queue.remove(job.id())) {
        throw new HttpError(409, "job " + id + " has not ended. Cancel it, and then remove it.");
      }
      exchange.response().setStatus(204);
      return;
    }
    job.cancel();
    job.await(CANCELLING);
    exchange.send(200, json(job));
  }

  void result(Exchange exchange, String id) throws IOException, InterruptedException {
    ListedJob job = find(id);
    if (!ended(job)) {
      throw new HttpError(
          409, "job " + id + " has not ended. Follow its events, or ask again later.");
    }
    List<String> accepted = Collections.list(exchange.request().getHeaders("Accept"));
    exchange.response().setHeader("Vary", "Accept");
    for (String type : Accept.among(TYPES, accepted)) {
      String format = type.substring(type.indexOf('/') + 1);
      StringWriter text = new StringWriter();
      try {
        if (!calls.writeResult(job, format, text)) {
          continue;
        }
      } catch (DiscernException e) {
        throw new HttpError(422, e.text().spell(Frontend.COMMAND_LINE));
      }
      exchange
          .response()
          .setHeader(
              "Content-Disposition",
              "attachment; filename=\"job-" + job.id() + "." + format + "\"");
      exchange.send(200, type, text.toString());
      return;
    }
    throw new HttpError(
        406,
        "the result of "
            + job.kind()
            + " comes in no type that Accept allows. Every result comes as application/json, and some as text/csv or text/html.");
  }

  /** Sends the job whenever it has changed, and last as the event "end". */
  void events(Exchange exchange, String id) throws IOException, InterruptedException {
    ListedJob job = find(id);

    exchange.response().setHeader("X-Accel-Buffering", "no");
    exchange.send(200, "text/event-stream", "");
    if (exchange.request().getMethod().equals("HEAD")) {
      // With no flush, Jetty would announce a length of 0.
      exchange.response().flushBuffer();
      return;
    }
    Object last = "";
    for (int tick = 1; !closed; tick++) {
      boolean ended = ended(job);
      Object now = List.of(job.state(), job.progress());
      if (ended || !now.equals(last)) {
        write(
            exchange,
            "event: " + (ended ? "end" : "progress") + "\ndata: " + JSON.std.asString(json(job)));
      } else if (tick % TICKS_PER_COMMENT == 0) {
        write(exchange, ":");
      }
      // A job that waits for a restart has nothing to wait on here.
      if (ended || (job.await(TICK) && !ended(job))) {
        return;
      }
      last = now;
    }
  }

  private static void write(Exchange exchange, String event) throws IOException {
    exchange.response().getOutputStream().write((event + "\n\n").getBytes(UTF_8));
    exchange.response().flushBuffer();
  }

  private static boolean ended(ListedJob job) {
    return job.state() == Job.State.DONE || job.state() == Job.State.FAILED;
  }

  private ListedJob find(String id) {
    return Optional.of(id)
        .filter(number -> number.matches("\\d{1,15}"))
        .flatMap(number -> queue.job(Long.parseLong(number)))
        .orElseThrow(() -> new HttpError(404, "there is no such job. GET /api/jobs lists them."));
  }

  /** As the shell has it, with its progress and what it was asked. */
  private Map<String, Object> json(ListedJob job) throws IOException, InterruptedException {
    Map<String, Object> json = new LinkedHashMap<>();
    if (Exchange.json(calls.jobsReport(List.of(job))).get("jobs") instanceof List<?> listed) {
      ((Map<?, ?>) listed.get(0)).forEach((key, value) -> json.put(String.valueOf(key), value));
    }
    JobProgress progress = job.progress();
    json.put("stage", progress.stage());
    json.put("numbers", progress.numbers());
    // A client has no use for where the server keeps it.
    json.computeIfPresent("savedResult", (key, file) -> "/api/jobs/" + job.id() + "/result");
    calls
        .request(job.id())
        .ifPresent(
            request ->
                json.putAll(
                    Map.of("commandLine", request.commandLine(), "request", request.note())));
    return json;
  }
}
