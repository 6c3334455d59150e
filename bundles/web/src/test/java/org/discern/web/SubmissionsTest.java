package org.discern.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discern.web.Visit.assertRefused;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.discern.api.selection.Job;
import org.discern.internal.command.Call;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubmissionsTest {
  @TempDir Path folder;
  private Fakes fakes;
  private Submissions submissions;
  private TableStore.Upload table;

  @BeforeEach
  void start() throws IOException {
    WebSettings settings = Fakes.settings(folder, Map.of("jobSeconds", "60", "diskMegabytes", "1"));
    fakes = new Fakes(folder.resolve("jobs"));
    submissions =
        new Submissions(
            fakes, fakes.queue(), new TableStore(settings, () -> folder.resolve("jobs")), settings);
    table = upload("t.csv");
  }

  private TableStore.Upload upload(String name) throws IOException {
    return submissions.tables().store(name, () -> new ByteArrayInputStream(new byte[1]), 1);
  }

  private Call submit(String command, Map<String, ?> options) throws IOException {
    long id =
        submissions.submit(Map.of("command", command, "table", table.id(), "options", options));
    return fakes.submitted.get((int) id - 1);
  }

  @Test
  void aCallHasTheOptionsTheTableAndTheServersLimit() throws IOException {
    assertThat(submit("panel", Map.of("size", 10, "timeLimit", 60)))
        .isEqualTo(
            new Call(
                "panel",
                Map.of("size", 10, "timeLimit", 60, "table", "t.csv"),
                Map.of("t.csv", table.file())));
    assertThat(fakes.limits).containsExactly(Duration.ofSeconds(60));
  }

  @Test
  void anOptionThatIsNullWasNotGiven() throws IOException {
    assertThat(submit("panel", JSON.std.mapFrom("{\"labels\": null}")).values())
        .containsOnlyKeys("table");
  }

  @Test
  void twoFilesOfOneNameStayApart() throws IOException {
    TableStore.Upload sheet = upload("t.csv");

    Call call = submit("panel", Map.of("labels", sheet.id()));

    assertThat(call.files())
        .containsEntry(String.valueOf(call.values().get("labels")), sheet.file())
        .containsEntry(String.valueOf(call.values().get("table")), table.file());
  }

  @Test
  void aListMayNameAnUploadButNoOtherFile() throws IOException {
    TableStore.Upload genes = upload("genes.txt");

    Call call =
        submit("panel", Map.of("include", List.of("TP53", "@" + genes.id(), "@" + genes.file())));

    assertThat(call.values())
        .containsEntry("include", List.of("TP53", "@genes.txt", "@" + genes.file()));
    assertThat(call.files()).containsOnlyKeys("t.csv", "genes.txt");
  }

  @Test
  void aPathOnTheServerIsNoUpload() {
    String path = table.file().toString();

    assertRefused(400, "labels must be the id", () -> submit("panel", Map.of("labels", path)));
    assertRefused(
        400,
        "table must be the id",
        () -> submissions.submit(Map.of("command", "panel", "table", path)));
    assertThat(fakes.submitted).isEmpty();
  }

  @Test
  void onlyAResultMayBeTheNumberOfAJobThatIsDone() throws IOException {
    fakes.states.putAll(Map.of(7L, Job.State.DONE, 8L, Job.State.RUNNING));

    assertThat(submit("apply", Map.of("result", 7)).files())
        .containsEntry("job-7.json", folder.resolve("jobs/7.json"));
    assertRefused(400, "a job that is done", () -> submit("apply", Map.of("result", 8)));
    assertRefused(400, "labels must be the id", () -> submit("panel", Map.of("labels", 7)));
  }

  @ParameterizedTest
  @CsvSource({
    "timeLimit, 61, at most 60",
    "time-limit, 61, at most 60",
    "timeLimit, soon, takes a number",
    "threads, 100000, threads may be at most"
  })
  void aJobCannotAskForMoreThanTheServerAllows(String option, String value, String detail) {
    assertRefused(400, detail, () -> submit("panel", Map.of(option, value)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'command': 'panel'}",
        "{'command': 1, 'table': 'x'}",
        "{'command': 'panel', 'table': 'x', 'size': 3}",
        "{'command': 'panel', 'table': 'x', 'options': []}"
      })
  void aBodyOfAnotherShapeIsShownTheRightOne(String body) {
    assertRefused(
        400, "a job is {", () -> submissions.submit(JSON.std.mapFrom(body.replace('\'', '"'))));
  }

  @Test
  void aFullDiskTakesNoJob() throws IOException {
    Files.write(Files.createDirectory(folder.resolve("jobs")).resolve("1.json"), new byte[1 << 20]);
    submissions.tables().tidy();

    assertRefused(507, "diskMegabytes", () -> submit("panel", Map.of()));
  }
}
