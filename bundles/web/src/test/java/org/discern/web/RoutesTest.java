package org.discern.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discern.web.Visit.assertRefused;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutesTest {
  @TempDir Path folder;
  private Fakes fakes;
  private WebServlet servlet;

  @BeforeEach
  void start() throws IOException {
    fakes = new Fakes(folder.resolve("jobs"));
    servlet =
        new WebServlet(
            fakes,
            fakes.queue(),
            Fakes.framework(Map.of()),
            Map.of("folder", folder, "token", Visit.TOKEN));
  }

  @AfterEach
  void stop() {
    servlet.close();
  }

  private String upload() throws IOException {
    Visit upload = new Visit("POST", "/api/tables?name=my%20table.csv").sending("a,b").to(servlet);
    assertThat(upload.status).isEqualTo(201);
    assertThat(upload.json()).containsEntry("name", "my table.csv");
    return String.valueOf(upload.json().get("id"));
  }

  private Visit submit() throws IOException {
    return new Visit("POST", "/api/jobs")
        .sending(JSON.std.asString(Map.of("command", "panel", "table", upload())))
        .to(servlet);
  }

  @Test
  void anUploadBecomesAJobThatIsListedWithoutTheServersPaths() throws IOException {
    assertThat(submit().json()).containsEntry("id", 1);
    assertThat(fakes.submitted.get(0).files().get("my table.csv")).hasContent("a,b");

    Map<String, Object> job = Visit.get("/api/jobs/1").to(servlet).json();
    assertThat(job)
        .containsEntry("stage", "Swapping")
        .containsEntry("commandLine", "discern panel t.csv")
        .containsEntry("savedResult", "/api/jobs/1/result");
    assertThat(Visit.get("/api/jobs").to(servlet).json()).containsEntry("jobs", List.of(job));
  }

  @ParameterizedTest
  @CsvSource({
    "GET, plugins",
    "GET, tables",
    "POST, tables",
    "DELETE, tables/1",
    "GET, jobs",
    "POST, jobs",
    "GET, jobs/1",
    "DELETE, jobs/1",
    "GET, jobs/1/result",
    "HEAD, jobs/1/events",
    "GET, unknown"
  })
  void dataNeedsTheToken(String method, String route) throws IOException {
    Visit visit = new Visit(method, "/api/" + route).without("Authorization").to(servlet);

    assertThat(visit.status).isEqualTo(401);
    assertThat(visit.answerHeaders).containsEntry("WWW-Authenticate", "Bearer");
  }

  @ParameterizedTest
  @CsvSource({"/, <html", "/api/health, up", "/api/openapi.json, --time-limit"})
  void whatHoldsNoDataNeedsNoTokenButStillAKnownHost(String path, String content)
      throws IOException {
    Visit visit = Visit.get(path).without("Authorization").to(servlet);

    assertThat(visit.status).isEqualTo(200);
    assertThat(visit.text()).contains(content);
    assertThat(visit.answerHeaders)
        .containsEntry("Cache-Control", "no-store")
        .containsKey("Content-Security-Policy");
    assertThat(Visit.get(path).with("Host", "unknown.example").to(servlet).status).isEqualTo(403);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /api/unknown, '', 404",
    "GET, /WebServlet.class, '', 404",
    "GET, /api/jobs/9, '', 404",
    "GET, /api/jobs/99999999999999999999, '', 404",
    "PUT, /api/jobs, '', 405",
    "POST, /api/jobs, {, 400",
    "POST, /api/tables, a, 400",
    "POST, /api/tables?name=5%, a, 400"
  })
  void aRefusalIsAProblemDocument(String method, String path, String body, int status)
      throws IOException {
    Visit visit = new Visit(method, path).sending(body).to(servlet);

    assertThat(visit.status).isEqualTo(status);
    assertThat(visit.answerHeaders).containsEntry("Content-Type", "application/problem+json");
    assertThat(visit.json())
        .containsEntry("status", status)
        .containsOnlyKeys("type", "title", "status", "detail");
  }

  @Test
  void aWrongMethodIsToldTheRightOnes() throws IOException {
    assertThat(new Visit("PUT", "/api/jobs").to(servlet).answerHeaders)
        .containsEntry("Allow", "GET, HEAD, POST");
  }

  @Test
  void aTableIsDeletedOnce() throws IOException {
    String path = "/api/tables/" + upload();

    assertThat(new Visit("DELETE", path).to(servlet).status).isEqualTo(204);
    assertThat(new Visit("DELETE", path).to(servlet).status).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DONE    | */*                       | 200 | the json
      DONE    | text/html, text/csv;q=0.5 | 200 | the csv
      DONE    | text/html                 | 406 | no type that Accept allows
      RUNNING | */*                       | 409 | has not ended
      FAILED  | */*                       | 422 | no feature is left
      """)
  void aResultComesInTheBestTypeThatItHas(Job.State state, String accept, int status, String text)
      throws IOException {
    fakes.states.put(1L, state);

    Visit visit = Visit.get("/api/jobs/1/result").with("Accept", accept).to(servlet);

    assertThat(visit.status).isEqualTo(status);
    assertThat(visit.text()).contains(text).doesNotContain("the html");
  }

  @Test
  void eventsFollowAJobToItsEnd() throws IOException {
    fakes.states.put(1L, Job.State.RUNNING);
    // The queue's jobs end when they are waited for.
    assertThat(Visit.get("/api/jobs/1/events").to(servlet).text())
        .matches("event: progress\ndata: .*RUNNING.*\n\nevent: end\ndata: .*DONE.*\n\n");
  }

  @Test
  void deletingAJobCancelsIt() throws IOException {
    submit();

    assertThat(new Visit("DELETE", "/api/jobs/1").to(servlet).json())
        .containsEntry("state", "FAILED");
  }

  @Test
  void aFullQueueSaysWhenToTryAgain() throws IOException {
    fakes.refusal =
        Optional.of(new DiscernException(DiscernException.Kind.BUSY, "the queue is full."));

    Visit visit = submit();

    assertThat(visit.status).isEqualTo(429);
    assertThat(visit.answerHeaders).containsEntry("Retry-After", "5");
  }

  @Test
  void theCauseOfAFailureIsNotSentToTheClient() throws IOException {
    fakes.refusal = Optional.of(new IllegalStateException("a private path"));

    Visit visit = submit();

    assertThat(visit.status).isEqualTo(500);
    assertThat(visit.text()).contains("its log says why").doesNotContain("private");
  }

  @Test
  void aRouteRefusesWhileItsPlacesAreTakenAndFreesThemAfterAFailure() {
    Semaphore places = new Semaphore(1);
    Route inner = (exchange, id) -> exchange.send(200, Map.of());
    Route outer = inner.within(places, "too many").within(places, "never");
    Visit visit = Visit.get("/");

    assertRefused(
        429, "too many", () -> outer.answer(new Exchange(visit.request(), visit.response()), ""));
    assertThat(places.availablePermits()).isOne();
  }

  @Test
  void onlyAJobThatHasEndedIsRemoved() throws IOException {
    fakes.states.putAll(Map.of(1L, Job.State.RUNNING, 2L, Job.State.DONE));

    assertThat(new Visit("DELETE", "/api/jobs/1?remove=true").to(servlet).status).isEqualTo(409);
    assertThat(new Visit("DELETE", "/api/jobs/2?remove=true").to(servlet).status).isEqualTo(204);
    assertThat(fakes.states).isEqualTo(Map.of(1L, Job.State.RUNNING));
  }

  @Test
  void aMatrixAndItsListsBecomeOneUpload() throws IOException {
    List<String> ids = new ArrayList<>();
    for (String name : List.of("a%20matrix.mtx", "a%20barcodes.tsv", "..")) {
      ids.add(
          String.valueOf(
              new Visit("POST", "/api/tables?name=" + name)
                  .sending("ab")
                  .to(servlet)
                  .json()
                  .get("id")));
    }
    assertThat(new Visit("POST", "/api/tables?join=" + ids.get(1)).to(servlet).status)
        .isEqualTo(400);

    Object joined =
        new Visit("POST", "/api/tables?join=" + String.join(",", ids)).to(servlet).json().get("id");

    assertThat(Visit.get("/api/tables").to(servlet).json())
        .containsEntry("tables", List.of(Map.of("id", joined, "name", "a matrix.mtx", "bytes", 6)));
    assertThat(folder.resolve("tables/" + joined + "/content/a_barcodes.tsv")).hasContent("ab");
  }
}
