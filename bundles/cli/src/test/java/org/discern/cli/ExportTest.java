package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.selection.Selection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solvers that we did not write read the exported files. Each test skips without its solver. */
class ExportTest {
  private static final List<String> NAMES =
      List.of(
          "End",
          "e1",
          "a+b <= 3",
          "two\nlines\\",
          "é\"😀",
          "beta",
          "x2",
          "long".repeat(300),
          "*",
          "9",
          "MARKER",
          ":");

  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void writeTable() throws IOException {
    cli = new CommandFixture(folder);
    SplittableRandom random = new SplittableRandom(4);
    StringBuilder table = new StringBuilder("sample");
    NAMES.forEach(name -> table.append(",\"").append(name.replace("\"", "\"\"")).append('"'));
    table.append(",class\n");
    for (int sample = 0; sample < 9; sample++) {
      table.append('s').append(sample);
      for (int j = 0; j < NAMES.size(); j++) {
        table
            .append(',')
            .append(
                sample < 2
                    ? sample
                    : random.nextInt(4) == 0 ? random.nextInt(3) : (sample % 3 + j) / 2 % 2);
      }
      table.append(",c").append(sample % 3).append('\n');
    }
    Files.writeString(folder.resolve("odd.csv"), table);
  }

  @ParameterizedTest
  @CsvSource({"glpsol,lp", "glpsol,mps", "cbc,lp", "cbc,mps"})
  void anotherSolverFindsTheSameOptima(String solver, String format)
      throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, solver))),
        solver + " is not installed");
    for (String demands :
        List.of(
            "",
            " --alpha 1",
            " --alpha 2 --beta 2",
            " --alpha 1 --include End,beta --exclude e1",
            " --alpha 7 --cap-demand",
            " --alpha 2 --max-features 9")) {
      String table = " odd.csv --discretizer none" + demands;
      assertThat(cli.run("select" + table + " --output r.json").code()).as(demands).isZero();
      Selection selection = cli.saved("r.json").selection();
      assertThat(selection.optimal()).isTrue();
      assertThat(cli.run("export" + table + " --output p." + format).code()).isZero();
      assertThat(optimum(solver, format)).as(demands).isEqualTo(selection.k());
      assertThat(
              cli.run("export" + table + " --k " + selection.k() + " --output p." + format).code())
          .isZero();
      assertThat(optimum(solver, format))
          .as(demands)
          .isEqualTo(format.equals("mps") ? -selection.beta() : selection.beta());
    }
  }

  private long optimum(String solver, String format) throws IOException, InterruptedException {
    Files.deleteIfExists(folder.resolve("solution"));
    List<String> command =
        solver.equals("cbc")
            ? List.of(solver, "p." + format, "solve", "solution", "solution")
            : List.of(
                solver,
                format.equals("lp") ? "--lp" : "--freemps",
                "p." + format,
                "-o",
                "solution");
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    assertThat(folder.resolve("solution")).as(log).exists();
    Matcher found =
        Pattern.compile(
                "(?:Optimal - objective value|INTEGER OPTIMAL\\s+Objective:\\s+obj =)\\s+(\\S+)")
            .matcher(Files.readString(folder.resolve("solution")));
    assertThat(found.find()).as(log).isTrue();
    return Math.round(Double.parseDouble(found.group(1)));
  }

  @Test
  void anyNameIsSafeAndTheMapLeadsBackToIt() throws IOException {
    cli.run(
        "export odd.csv --discretizer none --exclude e1 --output p.lp --output p.mps --output map.json --output map.csv");
    for (String file : List.of("p.lp", "p.mps")) {
      List<String> lines = Files.readAllLines(folder.resolve(file));
      assertThat(lines).allMatch(line -> line.matches("[ -~]{1,80}"));
      assertThat(
              lines.stream()
                  .filter(line -> line.startsWith(" x8 \"", 1))
                  .map(line -> line.substring(6, line.length() - 1))
                  .collect(Collectors.joining()))
          .isEqualTo(NAMES.get(7));
    }
    assertThat(Files.readString(folder.resolve("map.json")))
        .contains("\"x1\": \"End\", \"x3\": \"a+b <= 3\"");
    assertThat(Files.readString(folder.resolve("map.csv")))
        .startsWith("variable,name\nx1,End\nx3,");
  }

  @Test
  void refusesWhatItCannotExport() throws IOException {
    Files.copy(folder.resolve("t.csv"), folder.resolve("t.lp"));
    assertThat(cli.run("export t.lp --output t.lp").err()).contains("it is the input");
    assertThat(cli.run("export t.csv --output map.json").err()).contains("FILE.lp");
    assertThat(cli.run("export t.csv --max-features 2 --output p.lp").err())
        .contains("Add --alpha");
    assertThat(cli.run("export t.csv --k 0 --output p.lp").code()).isEqualTo(2);
    assertThat(cli.run("export t.csv --alpha 4 --output p.lp").code()).isEqualTo(3);
    assertThat(folder.resolve("p.lp")).doesNotExist();
  }
}
