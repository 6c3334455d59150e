package org.discern.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.discern.launcher.framework.EmbeddedFramework;
import org.discern.launcher.framework.LaunchException;
import org.osgi.framework.FrameworkUtil;

/** The entry point of {@code bin/discern}. */
public final class Launcher {
  /** The Python package has fewer bundles than the tarball, and names its own feature. */
  private static final String FEATURE = System.getProperty("discern.feature", "discern-launcher");

  private static final int FAILED = 1;

  private Launcher() {}

  public static void main(String[] arguments) {
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    // Standard output is for the result alone, whatever the framework or a plug-in prints.
    System.setOut(err);
    System.setErr(err);
    int exitCode = FAILED;
    try {
      exitCode = run(List.of(arguments));
    } catch (LaunchException e) {
      err.println("discern: " + printable(String.valueOf(e.getMessage())));
    } catch (RuntimeException | Error e) {
      // Left uncaught, it would leave the framework's threads holding the process open.
      err.print("discern: the program failed: ");
      e.printStackTrace(err);
    }
    // The command has saved its files, so stopping each bundle in turn would only cost time.
    System.exit(exitCode);
  }

  private static int run(List<String> arguments) throws LaunchException {
    CompletableFuture<Void> interrupt = SignalHandler.listen();
    SystemRepository system = SystemRepository.ofThisInstallation();
    List<Path> bundles = system.bundlesOf(FEATURE);
    EmbeddedFramework container = EmbeddedFramework.open("");
    container.start(bundles);
    for (String warning : DeployFolder.start(system.deployFolder(), container)) {
      System.err.println("discern: warning: " + printable(warning).replace("\n", "\\u000a"));
    }
    Callable<Boolean> web =
        () -> {
          container.start(
              system.bundlesOf("discern-serve").stream()
                  .filter(jar -> !bundles.contains(jar))
                  .toList());
          return true;
        };
    container
        .context()
        .registerService(
            Callable.class.getName(),
            web,
            FrameworkUtil.asDictionary(Map.of("discern.starts", "web")));
    return CommandService.find(container.context())
        .run(arguments, Terminal.of(System.getProperties()), interrupt);
  }

  /** A message may quote a file's name, and comes before the bundle that spells controls out. */
  private static String printable(String message) {
    return Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\n]]")
        .matcher(message)
        .replaceAll(
            control -> String.format(Locale.ROOT, "\\\\u%04x", control.group().codePointAt(0)));
  }
}
