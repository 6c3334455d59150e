package org.discern.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.discern.web.Visit.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessGuardTest {
  @TempDir Path folder;

  private AccessGuard guard(boolean remote) throws IOException {
    return new AccessGuard(
        Fakes.settings(
            folder,
            Map.of(
                "token",
                Visit.TOKEN,
                "hosts",
                "Lab.example, other.example",
                "remote",
                Boolean.toString(remote))));
  }

  private boolean admits(boolean remote, Visit visit) throws IOException {
    try {
      guard(remote).requireOwnSite(visit.request());
      return true;
    } catch (HttpError error) {
      assertThat(error.status).isEqualTo(403);
      return false;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, true",
    "LOCALHOST:8181, true",
    "127.0.0.1:8181, true",
    "[::1]:8181, true",
    "lab.example, true",
    "other.example:443, true",
    "unknown.example, false",
    "localhost.unknown.example, false",
    "127.0.0.1.unknown.example, false",
    "user@localhost, false",
    "'', false"
  })
  void theHostMustBeAnAddressOrAKnownName(String host, boolean admitted) throws IOException {
    assertThat(admits(false, Visit.get("/").with("Host", host))).isEqualTo(admitted);
  }

  @ParameterizedTest
  @CsvSource({
    "http://localhost:8181, true",
    "https://localhost:8181, true",
    "http://localhost:9999, false",
    "http://lab.example, false",
    "null, false"
  })
  void aPageMustComeFromTheHostThatItCalls(String origin, boolean admitted) throws IOException {
    assertThat(admits(false, Visit.get("/").with("Origin", origin))).isEqualTo(admitted);
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, false, true",
    "::1, false, true",
    "192.0.2.7, false, false",
    "192.0.2.7, true, true"
  })
  void anotherMachineGetsInOnlyIfTheOperatorSaysSo(String caller, boolean remote, boolean admitted)
      throws IOException {
    assertThat(admits(remote, Visit.get("/").from(caller))).isEqualTo(admitted);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Bearer ",
        "Bearer the-toke",
        "Bearer the-token2",
        "Bearer THE-TOKEN",
        "Basic the-token",
        "the-token"
      })
  void onlyTheWholeTokenIsTaken(String header) throws IOException {
    AccessGuard guard = guard(false);
    guard.requireToken(Visit.get("/").with("Authorization", "bearer the-token ").request());

    assertRefused(
        401,
        "missing or wrong",
        () -> guard.requireToken(Visit.get("/").with("Authorization", header).request()));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no POSIX permissions.")
  void aTokenThatTheServerMadeIsPrivateAndOutlastsARestart() throws IOException {
    WebSettings settings =
        new WebSettings(
            folder, Optional.empty(), Set.of(), false, 1, 1, Duration.ZERO, Duration.ZERO);
    String first = new AccessGuard(settings).token();

    assertThat(first).matches("[0-9a-f]{48}").isEqualTo(new AccessGuard(settings).token());
    assertThat(
            PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("token"))))
        .isEqualTo("rw-------");

    Files.writeString(folder.resolve("token"), "\n");
    assertThat(new AccessGuard(settings).token()).hasSize(48).isNotEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "1.5", "2GB"})
  void aBadLimitDoesNotFallBackToTheDefault(String limit) {
    assertThatThrownBy(() -> Fakes.settings(folder, Map.of("uploadMegabytes", limit)))
        .hasMessage("uploadMegabytes must be a whole number from 1, not " + limit);
  }
}
