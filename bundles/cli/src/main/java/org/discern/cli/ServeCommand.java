package org.discern.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.commands.caller.ExitCode;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
import org.discern.internal.command.WebServer;
import org.discern.internal.config.Setting;
import org.discern.internal.jobs.OperatorLog;
import org.discern.internal.jobs.PrivateFiles;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;

/** Runs the web page and the HTTP API until Ctrl-C. */
final class ServeCommand implements Command {
  private static final Option<Integer> PORT =
      Option.integer("port", "N", "The port; 0 for any that is free.")
          .atLeast(0)
          .atMost(65_535)
          .withDefault(8181);
  private static final Option<String> DATA =
      Option.file("data", "DIR", "Where tables, jobs and the token are kept.")
          .withDefault("discern-data");
  private static final Option<String> HOST =
      Option.text("host", "ADDRESS", "The address to listen on; 0.0.0.0 for all.")
          .withDefault("127.0.0.1");
  private static final Option<List<String>> SET =
      Option.text(
              "set",
              "KEY=VALUE",
              "A limit or a default, such as uploadMegabytes=100. May be repeated.")
          .repeated();

  private final Supplier<WebServer> webServer;

  ServeCommand(Supplier<WebServer> webServer) {
    this.webServer = webServer;
  }

  @Override
  public String name() {
    return "serve";
  }

  @Override
  public boolean needsProcess() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Offer a web page and an HTTP API.")
        .options(List.of(PORT, DATA, HOST, SET))
        .note(
            "Requests need a token: DISCERN_TOKEN if that is set, and else one that is made and printed.")
        .examples(this, "", "--port 9000 --data /srv/discern --set runningJobs=2");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path data = context.path(given.get(DATA)).toAbsolutePath().normalize();
    Map<String, String> ofJobs =
        new HashMap<>(Map.of(Setting.JOB_FOLDER.key(), data.resolve("jobs").toString()));
    Map<String, String> properties = new HashMap<>();
    given.get(SET).forEach(entry -> set(entry, ofJobs, properties, context.services()));
    InetSocketAddress address = free(given.get(HOST), given.get(PORT));
    try {
      FileChannel lock = lock(data);
      properties.put(WebServer.PID + ".folder", data.toString());
      properties.put(
          WebServer.PID + ".remote", Boolean.toString(!address.getAddress().isLoopbackAddress()));
      properties.put("org.apache.felix.http.host", address.getAddress().getHostAddress());
      properties.put("org.osgi.service.http.port", Integer.toString(address.getPort()));
      // Jetty logs through Pax Logging, which is to leave our own log alone.
      properties.put("org.ops4j.pax.logging.DefaultServiceLog.level", "ERROR");
      properties.put("org.ops4j.pax.logging.skipJUL", "true");
      properties.put(OperatorLog.ENABLED, "true");
      properties.put("java.util.logging.SimpleFormatter.format", "%1$tF %1$tT %5$s%6$s%n");
      properties.forEach(System::setProperty);
      context
          .services()
          .plugins()
          .forEach(
              plugin ->
                  OperatorLog.write(
                      "The plug-in "
                          + plugin.kind()
                          + " "
                          + plugin.id()
                          + " is there, from "
                          + plugin.bundle()));
      context.services().jobs().configure(ofJobs);
      String token = webServer.get().token();
      context
          .caller()
          .tell(
              Message.of(
                  "tables and jobs are kept in " + data + ". Ctrl-C stops the server. Open:"));
      context.caller().print(url(address) + "?token=" + URLEncoder.encode(token, UTF_8) + "\n");
      context.awaitInterrupt();
      context.services().jobs().suspend();
      lock.close();
      return ExitCode.RESULT;
    } catch (IOException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          Message.of(
              "cannot use the folder " + data + " (" + e + "). Name another with ",
              DATA.mention(),
              "."),
          e);
    }
  }

  private static void set(
      String entry, Map<String, String> ofJobs, Map<String, String> properties, Services services) {
    String[] halves = entry.split("=", 2);
    List<Setting> settings =
        Stream.of(Setting.values()).filter(each -> each != Setting.JOB_FOLDER).toList();
    Optional<Setting> setting =
        settings.stream().filter(each -> each.key().equals(halves[0])).findAny();
    if (halves.length == 2 && setting.isPresent()) {
      services.check(setting.get(), halves[1]);
      ofJobs.put(halves[0], halves[1]);
    } else if (halves.length == 2 && WebServer.KEYS.contains(halves[0])) {
      if (!halves[0].equals("hosts") && !halves[1].matches("[1-9]\\d{0,8}")) {
        throw DiscernException.input(
            halves[0] + " must be a whole number from 1, not " + halves[1] + ".");
      }
      properties.put(WebServer.PID + "." + halves[0], halves[1]);
    } else {
      throw DiscernException.input(
          SET.mention(),
          " takes KEY=VALUE, not " + entry + ". The keys are ",
          Stream.concat(WebServer.KEYS.stream(), settings.stream().map(Setting::key))
              .collect(Collectors.joining(", ")),
          ".");
    }
  }

  /** Jetty would only log that a port is taken. */
  private static InetSocketAddress free(String host, int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.setReuseAddress(true);
      socket.bind(new InetSocketAddress(host, port));
      return new InetSocketAddress(socket.getInetAddress(), socket.getLocalPort());
    } catch (IOException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          Message.of(
              "cannot listen on port "
                  + port
                  + " of "
                  + host
                  + " ("
                  + e.getMessage()
                  + "). Choose another with ",
              PORT.mention(),
              " or ",
              HOST.mention(),
              "."),
          e);
    }
  }

  /** Two servers on one folder would both run its jobs. */
  private static FileChannel lock(Path data) throws IOException {
    PrivateFiles.ownFolder(data);
    FileChannel lock =
        FileChannel.open(data.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw DiscernException.input(
          "another server is using " + data + ". Stop it, or name another folder with ",
          DATA.mention(),
          ".");
    }
    return lock;
  }

  private static String url(InetSocketAddress address) {
    String host =
        address.getAddress().isAnyLocalAddress()
            ? "127.0.0.1"
            : address.getAddress().getHostAddress();
    return "http://"
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + address.getPort()
        + "/";
  }
}
