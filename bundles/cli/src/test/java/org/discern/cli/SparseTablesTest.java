package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Normalizer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on counts that are mostly zeros. */
class SparseTablesTest {
  @TempDir private Path folder;
  private CommandFixture commands;

  @BeforeEach
  void start() throws IOException {
    commands = new CommandFixture(folder);
  }

  @Test
  void aPanelOfNormalisedCountsIsVerifiedAndAppliedLikewise() throws IOException {
    write("cells.csv", 1, 600, 80);
    write("new.csv", 2, 90, 80);
    write("few.csv", 2, 90, 6);

    CommandFixture.Outcome panel =
        commands.run("panel cells.csv --size 3 --normalize log-cp10k --batch site --output p.json");

    assertThat(panel.out()).as(panel.err()).contains("g0", "g1", "g2");
    CommandFixture.Outcome verified = commands.run("verify p.json cells.csv");
    assertThat(verified.code()).as(verified.out()).isZero();
    Object applied = commands.json("apply p.json new.csv");
    Object asked = commands.json("apply p.json new.csv --normalize log-cp10k");
    assertThat(CommandFixture.at(applied, "confusion"))
        .isEqualTo(CommandFixture.at(asked, "confusion"));
    assertThat(CommandFixture.at(commands.json("apply p.json few.csv"), "scale.method"))
        .isEqualTo("targeted");
  }

  private static final class RootOfShare implements Normalizer {
    @Override
    public String id() {
      return "root";
    }

    @Override
    public String description() {
      return "the root of the share";
    }

    @Override
    public Scaling prepare(List<Feature> counts, double[] totals) {
      return (feature, sample, count) -> Math.sqrt(count / totals[sample]);
    }
  }

  @Test
  void aThirdPartysNormaliserIsListedAndUsedAgainByVerifyAndApply() throws IOException {
    write("cells.csv", 1, 90, 80);
    write("new.csv", 2, 90, 80);
    commands.normalizers = List.of(new RootOfShare());
    commands.engine.addNormalizer(new RootOfShare(), Map.of());

    commands.run(
        "select cells.csv --normalize root --ignore site --work-limit 1000000 --cap-demand --alpha 1 --output p.json");

    assertThat(commands.run("plugins").out()).contains("--normalize", "the root of the share");
    CommandFixture.Outcome verified = commands.run("verify p.json cells.csv");
    assertThat(verified.code()).as(verified.out()).isZero();
    Object applied = commands.json("apply p.json new.csv");
    assertThat(CommandFixture.at(applied, "scale.method")).isEqualTo("as-is");
    assertThat(CommandFixture.at(applied, "predictions"))
        .isEqualTo(
            CommandFixture.at(
                commands.json("apply p.json new.csv --normalize root"), "predictions"));
    commands.normalizers = List.of();
    assertThat(commands.refusal("apply p.json new.csv")).contains("root is not installed");
  }

  @Test
  void selectSaysWhatItsPairsWillCost() throws IOException {
    write("cells.csv", 1, 2000, 4);

    assertThat(commands.run("select cells.csv --ignore site --work-limit 1").err())
        .contains("2,000 samples make 1,999,000 pairs", "discern panel TABLE --size K");
  }

  @Test
  void selectRefusesPairsThatTheTimeLimitCannotCover() throws IOException {
    write("cells.csv", 1, 4000, 4);

    assertThat(commands.refusal("select cells.csv --ignore site --threads 1 --time-limit 0.002"))
        .contains("past the time limit", "discern panel TABLE --size K");
  }

  /** Gene c marks class c. */
  private void write(String name, long seed, int cells, int genes) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("sample,class,site");
    IntStream.range(0, genes).forEach(gene -> text.append(",g").append(gene));
    for (int cell = 0; cell < cells; cell++) {
      text.append("\nc" + cell + ",type" + cell % 3 + ",site" + cell % 2);
      for (int gene = 0; gene < genes; gene++) {
        boolean on = random.nextInt(100) < (gene == cell % 3 ? 80 : 8);
        text.append(',').append(on ? 1 + random.nextInt(5) : 0);
      }
    }
    Files.writeString(folder.resolve(name), text + "\n");
  }
}
