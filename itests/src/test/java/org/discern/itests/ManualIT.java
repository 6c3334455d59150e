package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README, the manual and the examples, as someone who has only the tarball meets them. */
class ManualIT {
  private static final Path HOME = Installation.SHARED.home();
  private static final String COMMANDS = "(?s)```sh\n(.*?)```";

  @TempDir Path folder;

  @Test
  void eachLinkLeadsToAFileAndAHeadingInTheTarball() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      // With a backslash it is a regular expression, and no link.
      for (String link : matches(page, "\\]\\((?!https?:)([^)\\s\\\\]+)\\)")) {
        String[] parts = link.split("#", -1);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
        if (!target.startsWith(HOME)
            || !Files.exists(target)
            || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
          broken.add(HOME.relativize(page) + ": " + link);
        }
      }
    }

    assertThat(pages()).contains(HOME.resolve("README.md"), HOME.resolve("docs/tutorial.md"));
    assertThat(broken).isEmpty();
  }

  @Test
  void eachExampleThatTheManualNamesIsThere() throws IOException {
    for (Path page : pages()) {
      assertThat(matches(page, "[ `](examples/[\\w./-]*\\w)"))
          .allSatisfy(example -> assertThat(HOME.resolve(example)).exists());
    }
    assertThat(HOME.resolve("examples/grasp/pom.xml")).exists();
    assertThat(HOME.resolve("examples/grasp/target")).doesNotExist();
  }

  @Test
  void theReadmesCommandsRun() throws IOException {
    Installation own = Installation.unpackIn(folder);
    List<String> commands =
        matches(own.home().resolve("README.md"), COMMANDS).stream()
            .flatMap(String::lines)
            .filter(line -> !line.endsWith("# in a checkout"))
            .toList();

    assertThat(shell(own, String.join("\n", commands)).out()).contains("proved");
  }

  @Test
  void thePluginThatIsBuiltByHandIsFoundByItsComponentDescriptionAlone() throws IOException {
    Installation own = Installation.unpackIn(folder);
    String commands = matches(own.home().resolve("docs/plugins.md"), COMMANDS).get(0);

    assertThat(shell(own, commands).out()).contains("One cut at 0");
    assertThat(shell(own, commands.replaceAll("Service-Component.*\n", "")).out())
        .contains("median")
        .doesNotContain("One cut at 0");
  }

  private static Outcome shell(Installation own, String commands) {
    ProcessBuilder shell = own.process(own.home(), "sh", "-ec", commands);
    String tools = Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator;
    shell.environment().merge("PATH", tools, (path, first) -> first + path);
    return Outcome.of(shell).expect(0);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(HOME)) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  /** As GitHub and most other viewers derive them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return matches(page, "(?m)^#+ (.*)").stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  private static List<String> matches(Path page, String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
