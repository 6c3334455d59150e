package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./discern} in a tiny checkout, whose mvn only logs and copies the built tarball. */
class CheckoutScriptIT {
  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void writeCheckout() throws IOException {
    checkout = Files.createDirectory(folder.resolve("a checkout"));
    Files.copy(
        Installation.ROOT.resolve("discern"),
        checkout.resolve("discern"),
        StandardCopyOption.COPY_ATTRIBUTES);
    for (String module :
        List.of("bundles/one/src/main", "bundles/one/src/test", "features", "distribution")) {
      Files.createDirectories(checkout.resolve(module));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    source = Files.createFile(checkout.resolve("bundles/one/src/main/One.java"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/discern"));
    writeMaven("cp \"$BUILT\"/discern-*.tar.gz distribution/target");
  }

  private void writeMaven(String line) throws IOException {
    Path mvn = folder.resolve("mvn");
    Files.writeString(mvn, "#!/bin/sh\necho from Maven\necho >>../builds\n" + line + "\n");
    assertThat(mvn.toFile().setExecutable(true)).isTrue();
  }

  private ProcessBuilder command() {
    ProcessBuilder command =
        Installation.SHARED.process(folder, folder.resolve("link").toString(), "--version");
    command.environment().put("BUILT", Installation.ROOT.resolve("distribution/target").toString());
    command.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
    return command;
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  @Test
  void buildsOnceForTwoAtOnceAndAgainOnlyAfterASourceChanges() throws IOException {
    for (Process process : List.of(command().start(), command().start())) {
      assertThat(Outcome.of(process).expect(0).out())
          .contains(Installation.VERSION)
          .doesNotContain("Maven");
    }
    Files.createFile(checkout.resolve("bundles/one/src/test/OneTest.java"));
    assertThat(Outcome.of(command()).expect(0).err()).isEmpty();
    assertThat(builds()).isEqualTo(1);

    Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
    assertThat(Outcome.of(command()).expect(0).err()).contains("from Maven");
    assertThat(builds()).isEqualTo(2);

    Files.delete(source);
    Outcome.of(command()).expect(0);
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void runsNoOldBuildWhenTheNewOneFails() throws IOException {
    Outcome.of(command()).expect(0);
    Files.delete(source);
    writeMaven("exit 1");

    Outcome outcome = Outcome.of(command()).expect(1);

    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("the build failed");
  }
}
