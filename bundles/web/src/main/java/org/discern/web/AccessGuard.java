package org.discern.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discern.internal.jobs.OperatorLog;

/** Decides who gets in. */
final class AccessGuard {
  private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[^:/@]+)(:\\d{1,5})?");
  private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[.*]");
  private static final int TOKEN_BYTES = 24;

  private final WebSettings settings;
  private final String token;

  AccessGuard(WebSettings settings) throws IOException {
    this.settings = settings;
    token =
        settings.token().isPresent()
            ? settings.token().get()
            : stored(settings.folder().resolve("token"));
  }

  /** It is kept, so that pages and pipelines go on after a restart. */
  private static String stored(Path file) throws IOException {
    if (!Files.exists(file) || Files.readString(file).isBlank()) {
      byte[] random = new byte[TOKEN_BYTES];
      new SecureRandom().nextBytes(random);
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      // A temporary file is for its owner alone from the start.
      Path draft = Files.createTempFile(file.getParent(), "token", "");
      Files.writeString(draft, HexFormat.of().formatHex(random) + "\n");
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
    OperatorLog.write("The web server's token is in " + file);
    return Files.readString(file).strip();
  }

  String token() {
    return token;
  }

  /**
   * Checks every request. Another site can point a name of its own at this machine, but cannot make
   * a browser send an address or localhost as the host.
   */
  void requireOwnSite(HttpServletRequest request) throws IOException {
    if (!settings.remote() && !InetAddress.getByName(request.getRemoteAddr()).isLoopbackAddress()) {
      throw new HttpError(
          403, "this server answers only its own machine. Its operator can set remote to true.");
    }
    String host =
        Objects.requireNonNullElse(request.getHeader("Host"), "").toLowerCase(Locale.ROOT);
    Matcher parts = HOST.matcher(host);
    if (!parts.matches()
        || !(parts.group(1).equals("localhost")
            || ADDRESS.matcher(parts.group(1)).matches()
            || settings.hosts().contains(parts.group(1)))) {
      throw new HttpError(
          403,
          "this server is not known by that host name. Use its address, or have the name added to hosts.");
    }
    String origin = request.getHeader("Origin");
    if (origin != null
        && !Set.of("http://" + host, "https://" + host).contains(origin.toLowerCase(Locale.ROOT))) {
      throw new HttpError(
          403,
          "a page of another site may not call this server. Open the server's own page. A proxy must pass the Host header on.");
    }
  }

  void requireToken(HttpServletRequest request) {
    String shown = Objects.requireNonNullElse(request.getHeader("Authorization"), "");
    String scheme = "Bearer ";
    if (!shown.regionMatches(true, 0, scheme, 0, scheme.length())
        || !MessageDigest.isEqual(
            shown.substring(scheme.length()).strip().getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw new HttpError(
          401,
          "the token is missing or wrong. Send 'Authorization: Bearer TOKEN', with the token that the server printed.");
    }
  }
}
