package org.discern.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.discern.web.Visit.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableStoreTest {
  private static final int MEGABYTE = 1 << 20;

  @TempDir Path folder;
  @TempDir Path jobs;
  private TableStore store;

  @BeforeEach
  void start() throws IOException {
    store =
        new TableStore(
            Fakes.settings(
                folder, Map.of("uploadMegabytes", "1", "diskMegabytes", "2", "tableHours", "1")),
            () -> jobs);
  }

  private TableStore.Upload upload(String name, int bytes) throws IOException {
    return store.store(name, () -> new ByteArrayInputStream(new byte[bytes]), -1);
  }

  @ParameterizedTest
  @CsvSource({
    "t.csv, t.csv",
    "../../t.csv, t.csv",
    "C:\\data\\größe.csv, größe.csv",
    "a\tb.csv, a b.csv"
  })
  void aNameIsOnlyALabel(String given, String kept) throws IOException {
    TableStore.Upload upload = upload(given, 3);

    assertThat(upload.name()).isEqualTo(kept);
    assertThat(upload.file()).startsWith(folder.resolve("tables").resolve(upload.id())).hasSize(3);
    assertThat(store.find(upload.id())).contains(upload);
    assertThat(store.find("../tables/" + upload.id())).isEmpty();
  }

  @Test
  void aFileNeedsAShortName() {
    for (String name : List.of("", " ", "folder/", "x".repeat(201))) {
      assertRefused(400, "needs a name", () -> upload(name, 1));
    }
  }

  @Test
  void aFileOverTheLimitLeavesNothingWhateverLengthItAnnounced() {
    for (long announced : new long[] {-1, 1, MEGABYTE + 1}) {
      assertRefused(
          413,
          "1 MB",
          () ->
              store.store(
                  "t.csv", () -> new ByteArrayInputStream(new byte[MEGABYTE + 1]), announced));
      assertThat(folder.resolve("tables")).isEmptyDirectory();
    }
  }

  @Test
  void anUploadThatBreaksOffLeavesNothing() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();

    assertThatThrownBy(
            () ->
                store.store(
                    "t.csv",
                    () -> new SequenceInputStream(new ByteArrayInputStream(new byte[9]), closed),
                    99))
        .isInstanceOf(IOException.class);
    assertThat(folder.resolve("tables")).isEmptyDirectory();
  }

  @Test
  void aFullStoreTakesMoreOnceATableIsDeleted() throws IOException {
    TableStore.Upload first = upload("a.csv", MEGABYTE);
    upload("b.csv", MEGABYTE / 2);
    assertRefused(507, "2 MB", () -> upload("c.csv", MEGABYTE));

    store.delete(first);

    assertThat(store.find(first.id())).isEmpty();
    assertThat(upload("c.csv", MEGABYTE).file()).hasSize(MEGABYTE);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows gives a file no key.")
  void jobsCountTowardsTheLimitButTheirLinksToATableDoNot() throws IOException {
    Files.createLink(jobs.resolve("input"), upload("a.csv", MEGABYTE).file());
    store.tidy();
    assertThat(store.isFull()).isFalse();

    Files.write(jobs.resolve("1.json"), new byte[MEGABYTE]);
    store.tidy();
    assertThat(store.isFull()).isTrue();
  }

  @Test
  void aRestartKeepsOnlyTheTablesThatAreWholeAndYoung() throws IOException {
    TableStore.Upload young = upload("young.csv", 1);
    TableStore.Upload old = upload("old.csv", 1);
    TableStore.Upload unfinished = upload("unfinished.csv", 1);
    Files.setLastModifiedTime(
        old.file().resolveSibling("name"), FileTime.from(Instant.now().minus(Duration.ofHours(2))));
    Files.delete(unfinished.file().resolveSibling("name"));
    assertThat(store.find(old.id())).isEmpty();

    start();

    assertThat(store.find(young.id())).contains(young);
    assertThat(folder.resolve("tables").toFile().list()).containsExactly(young.id());
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no POSIX permissions.")
  void noOtherUserCanReadATableOrItsName() throws IOException {
    upload("patients.csv", 1);

    try (Stream<Path> walk = Files.walk(folder.resolve("tables"))) {
      assertThat(walk.toList())
          .hasSize(4)
          .allSatisfy(
              path ->
                  assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                      .endsWith("------"));
    }
  }

  @Test
  void aFileThatIsAnnouncedAsTooLargeIsNotAskedFor() {
    assertRefused(
        413,
        "1 MB",
        () -> store.store("t.csv", () -> fail("the client was told to send"), MEGABYTE + 1));
  }
}
