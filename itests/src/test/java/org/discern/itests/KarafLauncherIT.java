package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tarball's own bin/karaf, with none of the changes that Pax Exam makes to a container. */
class KarafLauncherIT {
  @TempDir Path folder;

  @Test
  void listensOnLoopbackAloneAndKeepsResultsAndDefaultsOverARestart() throws Exception {
    assumeTrue(
        Listeners.canBeListed()
            && Outcome.of(new ProcessBuilder("sh", "-c", "script -qec true /dev/null")).exitCode()
                == 0,
        "The script of util-linux is absent, or the system does not list sockets.");
    Installation own = Installation.unpackAs(folder.resolve("my tools"));
    Files.copy(
        Installation.ROOT.resolve("examples/synthetic-tumours.csv"), folder.resolve("t.csv"));
    String here = "cd '" + folder + "'; ";

    try (KarafConsole karaf = new KarafConsole(own, folder)) {
      karaf.type(here + "discern:select t.csv --background");
      assertThat(karaf.type("discern:result 1 --output before.json"))
          .containsPattern("k += 29 .*proved");
      assertThat(Listeners.of(karaf.jvm())).hasSize(1).allMatch(InetAddress::isLoopbackAddress);
      assertThat(karaf.type("help discern:jobs")).contains("Usage: discern:jobs");
      karaf.type("discern:use timeLimit 77");
      assertThat(karaf.shutDown()).isZero();
    }
    try (KarafConsole karaf = new KarafConsole(own, folder)) {
      karaf.type(here + "discern:result 1 --output after.json");
      assertThat(karaf.type("discern:use")).containsPattern("timeLimit +configuration +77");
    }

    assertThat(json("after.json")).isEqualTo(json("before.json"));
    own.run(folder, "verify", "after.json", "t.csv").expect(0);
  }

  @Test
  void hasNoUserWithAPasswordOrAKey() throws IOException {
    for (String file : List.of("etc/users.properties", "etc/keys.properties")) {
      Properties entries = new Properties();
      try (Reader in = Files.newBufferedReader(Installation.SHARED.home().resolve(file))) {
        entries.load(in);
      }
      assertThat(entries.stringPropertyNames()).as(file).allMatch(name -> name.startsWith("_g_:"));
    }
  }

  private JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(name).toFile());
  }
}
