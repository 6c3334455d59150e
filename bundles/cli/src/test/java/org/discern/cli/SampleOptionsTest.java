package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Selection;
import org.discern.commands.caller.ExitCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleOptionsTest {
  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void createFixture() throws IOException {
    cli = new CommandFixture(folder);
  }

  /** Forty samples in two runs, with 60 genes that tell the classes apart and 40 that do not. */
  private void writeTable(long seed, int mislabelled) throws IOException {
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder("sample,run,class");
    IntStream.range(0, 100).forEach(gene -> table.append(",g").append(gene));
    for (int sample = 0; sample < 40; sample++) {
      boolean ill = sample % 2 == 0;
      table.append(
          "\ns"
              + sample
              + ",r"
              + sample / 20
              + (ill != (sample == mislabelled) ? ",ill" : ",well"));
      for (int gene = 0; gene < 100; gene++) {
        table.append(',').append(random.nextGaussian() + (ill && gene < 60 ? 2 : 0));
      }
    }
    Files.writeString(folder.resolve("genes.csv"), table + "\n");
  }

  private Selection select(String options) {
    var outcome = cli.run("select genes.csv --work-limit 5000 --output r.json " + options);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    var verified = cli.run("verify r.json genes.csv");
    assertThat(verified.code()).as(verified.out()).isZero();
    return cli.saved("r.json").selection();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7, 16, 25, 39})
  void aPlantedWrongLabelIsNamedFirst(int planted) throws IOException {
    writeTable(planted, planted);

    Selection with = select("--exclude g99");
    Selection without = select("--drop-samples s" + planted);

    Bottleneck.Suspect first = with.bottleneck().orElseThrow().suspects().get(0);
    assertThat(first.row()).isEqualTo(planted);
    assertThat(first.alphaMaxWithout().orElseThrow()).isGreaterThan(with.alphaMax() + 10);
    assertThat(cli.run("select genes.csv --work-limit 100").out())
        .contains("on the same cuts\ns" + planted + " ");
    assertThat(without.chosen().samples().names()).hasSize(39).doesNotContain("s" + planted);
    assertThat(without.alphaMax()).isGreaterThan(with.alphaMax() + 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"select", "alternatives", "inspect", "discretize", "sweep"})
  void eachCommandLeavesSamplesOut(String command) {
    assertThat(cli.run(command + " t.csv --drop-samples s1,s8 --drop-samples s2").out())
        .contains("5 samples");
    var unknown = cli.run(command + " t.csv --drop-samples s9");
    assertThat(unknown.code()).isEqualTo(ExitCode.USAGE);
    assertThat(unknown.err()).contains("s9");
  }

  @Test
  void theResultNamesTheDroppedSamples() {
    assertThat(cli.run("select t.csv --drop-samples s1,s8").out()).contains("Dropped    s1, s8\n");
  }

  @Test
  void batchesReachTheResultTheListAndTheProgram() throws IOException {
    writeTable(1, -1);

    Selection selection = select("--batch run");

    assertThat(selection.request().batch()).contains("run");
    assertThat(selection.featuresRead()).isEqualTo(100);
    assertThat(cli.run("alternatives genes.csv --batch run --count 2 --work-limit 5000").out())
        .contains("Batches    r0 (20), r1 (20)", "alpha = " + selection.alpha());
    assertThat(cli.run("export genes.csv --batch run --output p.lp").code()).isZero();
    assertThat(
            Files.readAllLines(folder.resolve("p.lp")).stream()
                .filter(line -> line.matches(" *d\\d+_\\d+:.*")))
        .hasSize(2 * 10 * 10)
        .noneMatch(line -> line.contains("d1_22:"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"select", "alternatives", "sweep", "evaluate", "export --output p.lp"})
  void eachCommandThatSolvesHeedsTheBatches(String command) throws IOException {
    String table =
        CommandFixture.TABLE.replace("class\n", "class,run\n").replace("ill\n", "ill,x\n");
    Files.writeString(folder.resolve("confounded.csv"), table.replace("well\n", "well,y\n"));
    Files.writeString(
        folder.resolve("lone.csv"),
        table.replace("8,well\n", "8,well,y\n").replace("well\n", "well,x\n"));

    var confounded = cli.run(command + " confounded.csv --batch run");
    var lone = cli.run(command + " lone.csv --batch run --discretizer none");

    assertThat(confounded.code()).isEqualTo(ExitCode.USAGE);
    assertThat(confounded.err()).contains("no batch in run holds two classes");
    assertThat(lone.code()).as(lone.err()).isZero();
    assertThat(lone.err()).contains("The batch y holds only one class");
  }
}
