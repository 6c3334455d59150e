package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.discern.internal.jobs.PrivateFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Discern stores for itself is closed to other users. */
class PrivateFilesTest {
  @TempDir Path folder;

  @Test
  void aBackgroundJobsFilesArePrivateEvenInAFolderThatExists() throws IOException {
    Path jobs = Files.createDirectory(folder.resolve("jobs"));
    Files.setPosixFilePermissions(jobs, PosixFilePermissions.fromString("rwxr-xr-x"));
    CommandFixture cli = new CommandFixture(folder);
    cli.inShell = true;
    cli.writeHardTable();

    cli.run("select hard.csv --discretizer none --alpha 3 --background");
    try {
      assertThat(requirePrivate(jobs)).contains("hard.csv", "1.request", "1.job");
    } finally {
      cli.run("cancel 1");
    }
  }

  @Test
  void aCheckpointIsPrivate() throws IOException {
    new CommandFixture(folder).run("evaluate t.csv --folds 2 --checkpoint saved");

    assertThat(requirePrivate(folder.resolve("saved"))).contains("fold-1.json");
  }

  @Test
  void aFolderOfAllUsersIsNotTakenFromThem() throws IOException {
    Files.setAttribute(folder, "unix:mode", 01777);

    assertThatThrownBy(() -> PrivateFiles.ownFolder(folder)).hasMessageContaining("shared");
    assertThat(Files.getPosixFilePermissions(folder)).hasSize(9);
  }

  private static List<String> requirePrivate(Path top) throws IOException {
    try (Stream<Path> walk = Files.walk(top)) {
      List<Path> all = walk.toList();
      for (Path path : all) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
            .as("%s", path)
            .endsWith("------");
      }
      return all.stream().map(path -> String.valueOf(path.getFileName())).toList();
    }
  }
}
