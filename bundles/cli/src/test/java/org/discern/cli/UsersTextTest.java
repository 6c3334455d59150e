package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.selection.Selection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names with markup, a formula and terminal escapes, through every command. */
class UsersTextTest {
  private static final String TAIL = "<img src=x>&amp;\"'\u001b[2J\u009b\u202e\rCR\nLF";
  private static final String FILE = "t" + TAIL + ".csv";

  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void writeTheTables() throws IOException {
    cli = new CommandFixture(folder);
    String table = row("sample", name("p"), name("q"), name("site"), "class");
    for (int sample = 0; sample < 12; sample++) {
      table +=
          row(
              name("s" + sample),
              sample % 2 * 10 + sample / 4 + "",
              name("v" + sample % 2),
              name("b" + sample / 6),
              name("c" + sample % 2));
    }
    Files.writeString(folder.resolve(FILE), table);
    Files.writeString(
        folder.resolve("clash.csv"),
        table + row(name("twin"), "0", name("v0"), name("b0"), name("c1")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noCommandLetsThemAct(boolean terminal) throws IOException {
    cli.terminal = terminal;
    cli.inShell = true;
    Set<String> ran = new HashSet<>();
    for (String line :
        List.of(
            "select TABLE --output r.json --output r.csv --output r.html",
            "select TABLE --batch SITE --include P --background",
            "alternatives TABLE --alpha 1 --output a.csv",
            "sweep TABLE --output s.csv --output s.html",
            "evaluate TABLE --folds 2 --repeats 1 --output e.csv --output e.html",
            "evaluate TABLE --size 1,2 --folds 2 --repeats 1 --output ep.csv --output ep.html",
            "apply r.json TABLE --output p.csv",
            "panel TABLE --size 1 --batch SITE --output k.json --output k.csv --output k.html",
            "apply k.json TABLE --output q.csv",
            "verify k.json TABLE",
            "inspect TABLE",
            "discretize TABLE --output d.csv",
            "discretize TABLE --result r.json --output c.csv",
            "export TABLE --output x.lp --output x.mps --output x.csv",
            "verify r.json TABLE",
            "result 2 --output j.html",
            "cancel 2",
            "jobs",
            "plugins",
            "use")) {
      var outcome = run(line);
      assertThat(outcome.code()).as(line + outcome.err()).isZero();
      assertInert(line, outcome.out());
      // On a terminal the progress line returns the carriage itself.
      assertInert(line, outcome.err().replaceAll("\r(?!CR)", ""));
      ran.add(line.split(" ", 2)[0]);
    }
    assertThat(ran).containsExactlyInAnyOrderElementsOf(cli.commands().summaries().keySet());
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files
              .filter(
                  file ->
                      file.getFileName().toString().matches(".\\.\\w+") && !file.endsWith("t.csv"))
              .toList()) {
        assertInertFile(file);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select clash.csv",
        "sweep clash.csv",
        "evaluate clash.csv --folds 2 --repeats 1",
        "select TABLE --include NONE",
        "select TABLE --include P --exclude P",
        "panel TABLE --size 1 --include NONE",
        "panel TABLE --size 1 --costs NONE",
        "select TABLE --class NONE",
        "select TABLE --drop-samples NONE",
        "select TABLE --batch NONE",
        "select TABLE --alpha NONE",
        "select TABLE --lp NONE",
        "select TABLE --output NONE",
        "select TABLE NONE",
        "select NONE",
        "select TABLE --alpha 99 --batch SITE",
        "select NONE --stack-trace",
        "select twice.csv",
        "select word.csv",
        "verify TABLE TABLE",
        "apply r.json t.csv",
        "use lp NONE",
        "result NONE",
        "NONE"
      })
  void noErrorLetsThemAct(String line) throws IOException {
    cli.inShell = true;
    Files.writeString(
        folder.resolve("twice.csv"), row(name("p"), name("p"), "class") + "1,2,a\n3,4,b\n");
    Files.writeString(
        folder.resolve("word.csv"),
        row(name("p"), "class") + "1,a\n2,a\n3,b\n4,b\n5,b\n".repeat(5) + row(name("x"), "b"));
    run("select TABLE --output r.json");
    var outcome = run(line);
    assertThat(outcome.out() + outcome.err()).as("a name is quoted").contains("<img");
    assertInert(line, outcome.out() + outcome.err());
  }

  @Test
  void theyAreExactInJson() {
    run("select TABLE --output r.json");
    Selection saved = cli.saved("r.json").selection();
    assertThat(saved.origin().name()).endsWith(FILE);
    assertThat(saved.chosen().samples().names().get(0)).isEqualTo(name("s0"));
    assertThat(saved.chosen().samples().classNames()).containsExactly(name("c0"), name("c1"));
    assertThat(saved.chosen().features())
        .extracting(feature -> feature.candidate().name())
        .contains(name("p"), name("q"));
  }

  private CommandFixture.Outcome run(String line) {
    Map<String, String> names =
        Map.of("TABLE", FILE, "P", name("p"), "SITE", name("site"), "NONE", name("none"));
    return cli.run(Stream.of(line.split(" ")).map(word -> names.getOrDefault(word, word)).toList());
  }

  private static void assertInertFile(Path file) throws IOException {
    String text = Files.readString(file);
    assertInert(file.toString(), text);
    if (file.toString().endsWith(".html")) {
      assertThat(text)
          .doesNotContain("<img")
          .contains("&lt;img src&#x3D;x&gt;&amp;amp;&quot;&#39;\\u001b");
    } else if (file.toString().endsWith(".csv")) {
      assertThat(
              CsvReader.builder().ofCsvRecord(text).stream()
                  .flatMap(row -> row.getFields().stream()))
          .noneMatch(cell -> cell.startsWith("="));
    }
  }

  private static void assertInert(String source, String text) {
    assertThat(text).as(source).doesNotContain("\u001b", "\u009b", "\u202e", "\r", "\nLF");
  }

  private static String name(String core) {
    return "=" + core + TAIL;
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(",", "", "\n"));
  }
}
