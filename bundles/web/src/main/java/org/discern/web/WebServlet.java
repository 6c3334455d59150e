package org.discern.web;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.discern.api.DiscernException;
import org.discern.internal.command.Calls;
import org.discern.internal.command.WebServer;
import org.discern.internal.config.Setting;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.OperatorLog;
import org.discern.internal.jobs.Threads;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Checks each request, and hands it to its route. Thread-safe. */
@Component(
    immediate = true,
    service = {Servlet.class, WebServer.class},
    configurationPid = WebServer.PID,
    property = "osgi.http.whiteboard.servlet.pattern=/*")
public final class WebServlet extends HttpServlet implements WebServer {
  private static final long serialVersionUID = 1L;
  private static final String API = "/api/";

  /** The two that hold no data. */
  private static final Set<String> OPEN = Set.of("health", "openapi.json");

  /**
   * A request keeps one of Jetty's 200 threads for as long as its client stalls. So requests with
   * the token leave threads for the health check, and streams and uploads leave some for the rest.
   */
  private static final int MOST_REQUESTS = 160;

  private static final int MOST_STREAMS = 100;
  private static final int MOST_UPLOADS = 40;

  private final Semaphore requests = new Semaphore(MOST_REQUESTS);

  private final AccessGuard guard;
  private final TableStore tables;
  private final JobRoutes jobs;

  /** By path, with ID for its second part, and then by method. */
  private final Map<String, Map<String, Route>> routes;

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(work -> Threads.daemon("discern-tables", work));

  @Activate
  public WebServlet(
      @Reference Calls calls,
      @Reference JobQueue queue,
      BundleContext context,
      Map<String, ?> configuration)
      throws IOException {
    WebSettings settings = WebSettings.of(configuration, context);
    guard = new AccessGuard(settings);
    tables =
        new TableStore(
            settings, () -> Path.of(queue.settings().get(Setting.JOB_FOLDER).orElseThrow()));
    jobs = new JobRoutes(calls, queue);
    Submissions submissions = new Submissions(calls, queue, tables, settings);
    Route upload = (exchange, id) -> upload(exchange);
    Route events = jobs::events;
    routes =
        Map.of(
            "health", Map.of("GET", (exchange, id) -> health(exchange)),
            "openapi.json",
                Map.of(
                    "GET",
                    (exchange, id) ->
                        exchange.send(200, Exchange.JSON_TYPE, OpenApi.document(calls))),
            "plugins",
                Map.of(
                    "GET",
                    (exchange, id) -> exchange.send(200, Exchange.json(calls.pluginsReport()))),
            "tables",
                Map.of(
                    "GET",
                    (exchange, id) -> listUploads(exchange),
                    "POST",
                    upload.within(
                        new Semaphore(MOST_UPLOADS),
                        "too many files are being uploaded. Try again when one has arrived.")),
            "tables/ID", Map.of("DELETE", this::delete),
            "jobs",
                Map.of(
                    "GET",
                    (exchange, id) -> jobs.list(exchange),
                    "POST",
                    (exchange, id) ->
                        exchange.send(201, Map.of("id", submissions.submit(exchange.body())))),
            "jobs/ID", Map.of("GET", jobs::show, "DELETE", jobs::cancelOrRemove),
            "jobs/ID/result", Map.of("GET", jobs::result),
            "jobs/ID/events",
                Map.of(
                    "GET",
                    events.within(
                        new Semaphore(MOST_STREAMS),
                        "too many jobs are being watched. Ask for the job itself now and then.")));
    var unused = timer.scheduleWithFixedDelay(tables::tidy, 1, 1, TimeUnit.MINUTES);
  }

  @Deactivate
  void close() {
    timer.shutdownNow();
    jobs.close();
  }

  @Override
  public String token() {
    return guard.token();
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Exchange exchange = new Exchange(request, response);
    response.setHeader("Content-Security-Policy", Pages.NOTHING);
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "no-referrer");
    response.setHeader("Cache-Control", "no-store");
    try {
      guard.requireOwnSite(request);
      String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
      if (path.startsWith(API)) {
        answer(exchange, path.substring(API.length()));
      } else {
        Pages.send(exchange, path);
      }
    } catch (HttpError error) {
      exchange.send(error);
    } catch (DiscernException e) {
      exchange.send(HttpError.of(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | RuntimeException e) {
      if (!response.isCommitted()) {
        OperatorLog.write("A request failed: " + e);
        exchange.send(new HttpError(500, "the server failed, and its log says why. Try again."));
      }
    }
  }

  private void answer(Exchange exchange, String path) throws IOException, InterruptedException {
    if (!OPEN.contains(path)) {
      guard.requireToken(exchange.request());
    }
    Map<String, Route> methods = routes.get(path.replaceFirst("/[^/]+", "/ID"));
    if (methods == null) {
      throw new HttpError(404, "there is no such route. /api/openapi.json lists them.");
    }
    // Jetty leaves out the body of the answer to HEAD.
    String method = exchange.request().getMethod();
    Route route = methods.get(method.equals("HEAD") ? "GET" : method);
    if (route == null) {
      String allowed =
          String.join(", ", new TreeSet<>(methods.keySet())).replace("GET", "GET, HEAD");
      exchange.response().setHeader("Allow", allowed);
      throw new HttpError(405, "this route takes only " + allowed + ".");
    }
    if (!OPEN.contains(path)) {
      route = route.within(requests, "the server is answering too many requests. Try again soon.");
    }
    route.answer(exchange, path.contains("/") ? path.split("/", -1)[1] : "");
  }

  private void health(Exchange exchange) throws IOException {
    if (tables.isFull()) {
      throw new HttpError(
          503,
          "tables and jobs have filled diskMegabytes, so no job can be taken. Delete a table, remove a job, or have the limit raised.");
    }
    exchange.send(200, Map.of("status", "up"));
  }

  private void upload(Exchange exchange) throws IOException {
    HttpServletRequest request = exchange.request();
    String parts = exchange.query("join");
    TableStore.Upload upload =
        parts.isEmpty()
            ? tables.store(
                exchange.query("name"), request::getInputStream, request.getContentLengthLong())
            : tables.join(List.of(parts.split(",", -1)));
    exchange.send(201, Map.of("id", upload.id(), "name", upload.name()));
  }

  private void listUploads(Exchange exchange) throws IOException {
    exchange.send(
        200,
        Map.of(
            "tables",
            tables.all().stream()
                .map(
                    upload ->
                        Map.of(
                            "id", upload.id(), "name", upload.name(), "bytes", tables.size(upload)))
                .toList()));
  }

  private void delete(Exchange exchange, String id) throws IOException {
    tables.delete(
        tables
            .find(id)
            .orElseThrow(
                () ->
                    new HttpError(
                        404, "there is no such file. It may have been deleted already.")));
    exchange.response().setStatus(204);
  }
}
