package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Servers that are stopped, killed and run out of memory. */
class ServerCrashIT {
  private static final int JOBS = 200;
  private static final int CLIENTS = 20;
  private static final List<String> OPTIONS =
      List.of("panel --size 2", "panel --size 5", "select --alpha 1", "select --alpha 2");

  @TempDir private Path folder;

  private final Path example = Installation.ROOT.resolve("examples/synthetic-tumours.csv");

  @Test
  void eachAcceptedJobEndsWithTheCommandLinesAnswerThoughTheServerIsKilledThreeTimes()
      throws Exception {
    List<JsonNode> expected = new ArrayList<>();
    for (String line : OPTIONS) {
      String[] words = line.split(" ", -1);
      expected.add(
          Installation.SHARED
              .run(folder, words[0], example.toString(), words[1], words[2], "--json")
              .expect(0)
              .json());
    }
    Map<Long, Integer> accepted = new ConcurrentHashMap<>();
    AtomicInteger refused = new AtomicInteger();
    Queue<Long> waits = new ConcurrentLinkedQueue<>();
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try (Server server = new Server(folder)) {
      String table = server.upload("t.csv", Files.readString(example));
      long start = System.nanoTime();
      List<Future<Integer>> twice = new ArrayList<>();
      for (int job = 0; job < JOBS; job++) {
        int kind = job % OPTIONS.size();
        twice.add(
            clients.submit(() -> accepted.put(insist(server, table, kind, refused, waits), kind)));
      }
      for (int kill = 1; kill <= 3; kill++) {
        while (accepted.size() < kill * JOBS / 4) {
          Thread.sleep(10);
        }
        server.kill();
        server.start();
      }
      for (Future<Integer> earlier : twice) {
        assertThat(earlier.get()).as("an earlier job with the same number").isNull();
      }
      for (Map.Entry<Long, Integer> job : accepted.entrySet()) {
        JsonNode ended = server.awaitEnd(job.getKey());
        assertThat(ended.get("state").asText()).as("%s", ended).isEqualTo("done");
        JsonNode result = server.get("jobs/" + job.getKey() + "/result");
        for (String key : List.of("features", "status", "k", "loss", "beta")) {
          assertThat(result.path(key)).isEqualTo(expected.get(job.getValue()).path(key));
        }
      }
      long again = server.log().lines().filter(line -> line.endsWith("is queued again")).count();
      assertThat(again).isPositive();
      long[] sorted = waits.stream().mapToLong(nanos -> nanos / 1_000_000).sorted().toArray();
      Files.writeString(
          Installation.ROOT.resolve("itests/target/server-load.txt"),
          "%d jobs in %d s with 3 kills; %d queued again; %d refusals with 429; accepted after %d ms in the median, and %d ms at the 95th percentile%n"
              .formatted(
                  JOBS,
                  (System.nanoTime() - start) / 1_000_000_000,
                  again,
                  refused.get(),
                  sorted[JOBS / 2],
                  sorted[JOBS * 95 / 100]));
    } finally {
      clients.shutdownNow();
    }
  }

  @Test
  void theFolderOfVersionZeroOneOpensWhole() throws Exception {
    Path released = Installation.ROOT.resolve("itests/src/test/resources/released/server");
    try (Stream<Path> files = Files.walk(released)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("data").resolve(released.relativize(file)));
      }
    }
    try (Server server = new Server(folder)) {
      assertThat(server.get("jobs/1/result").get("format").asInt()).isEqualTo(2);
      for (int job = 1; job <= 2; job++) {
        assertThat(
                Server.send(
                        server
                            .request("GET", "jobs/" + job + "/result", "")
                            .header("Accept", "text/html"))
                    .body())
            .contains("<h1", "study.csv");
      }
      long applied =
          server.submit(
              "apply", server.get("jobs/1").at("/request/table").asText(), "'result': '1'");
      server.awaitEnd(applied);
      assertThat(server.get("jobs/" + applied + "/result").get("correct").asInt()).isEqualTo(30);
      // This cross-validation was running when its server was killed.
      assertThat(server.awaitEnd(3).get("state").asText()).isEqualTo("done");
      assertThat(server.get("jobs/3/result").get("permutedScores")).hasSize(1500);
    }
  }

  /** Offers a job until it is accepted. The only refusal is a 429. */
  private static long insist(
      Server server, String table, int kind, AtomicInteger refused, Queue<Long> waits)
      throws InterruptedException {
    String[] words = OPTIONS.get(kind).replace("--", "").split(" ", -1);
    for (; ; Thread.sleep(200)) {
      try {
        long start = System.nanoTime();
        HttpResponse<String> answer =
            server.offer(words[0], table, "'%s': %s".formatted(words[1], words[2]));
        if (answer.statusCode() != 429) {
          waits.add(System.nanoTime() - start);
          return Server.json(answer, 201).get("id").asLong();
        }
        refused.incrementAndGet();
      } catch (IOException down) {
        Thread.sleep(200);
      }
    }
  }

  @Test
  void aJobGoesOnFromItsBestSetAndIsGivenUpAfterTwoCrashes() throws Exception {
    try (Server server = new Server(folder)) {
      String table =
          server.upload("hard.csv", Files.readString(folder.resolve(Tables.hard(folder))));
      long job =
          server.submit(
              "select", table, "'alpha': 3, 'discretizer': 'none', 'timeLimit': 900, 'threads': 1");
      int best = server.await(job, now -> now.path("k").asInt(1000) < 25).get("k").asInt();
      Server.send(server.request("DELETE", "tables/" + table, ""));

      // An orderly stop is no crash, however often.
      for (int restart = 0; restart < 2; restart++) {
        assertThat(server.stop()).isZero();
        server.start();
        assertThat(server.await(job, now -> now.hasNonNull("k")).get("k").asInt())
            .isLessThanOrEqualTo(best);
      }
      server.kill();
      server.start();
      server.await(job, now -> now.hasNonNull("k"));
      server.kill();
      server.start();

      assertThat(server.awaitEnd(job).get("problem").asText()).contains("died twice");
    }
  }

  @Test
  void aJobThatOutgrowsTheHeapFailsAlone() throws Exception {
    try (Server server = new Server(Installation.SHARED, folder, "-Xmx96m")) {
      String table = server.upload("t.csv", Files.readString(example));
      String tosses = Files.readString(folder.resolve(Tables.coinTosses(folder, 160, 500)));
      String wide =
          server.upload("wide.csv", tosses.replace("on,", "1.5,").replace("off,", "0.5,"));
      long greedy = server.submit("panel", wide, "'size': 2, 'differences': true");
      long modest = server.submit("panel", table, "'size': 2");

      // A request may fail while the heap is full, so none is made until it is free again.
      while (!server.log().contains("(panel wide.csv) failed")) {
        Thread.sleep(100);
      }

      assertThat(server.awaitEnd(greedy).path("problem").asText()).contains("out of memory");
      assertThat(server.awaitEnd(modest).get("state").asText()).isEqualTo("done");
      long later = server.submit("panel", table, "'size': 3");
      assertThat(server.awaitEnd(later).get("state").asText()).isEqualTo("done");
    }
  }

  @Test
  void aJobEndsAtTheServersTimeLimit() throws Exception {
    try (Server server = new Server(folder, "--set=jobSeconds=3")) {
      String table = server.upload("t.csv", Files.readString(example));
      long endless = server.submit("evaluate", table, "'size': 2, 'permutations': 100000");
      server.awaitEnd(endless);
      assertThat(server.get("jobs/" + endless + "/result").get("status").asText())
          .isEqualTo("incomplete");
    }
  }
}
