package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discern.cli.CommandFixture.at;
import static org.discern.cli.CommandFixture.featureNames;
import static org.discern.cli.CommandFixture.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a result's features are found in a new table, and a user's names in any. */
class FeatureMatchTest {
  private static final List<String> SYMBOLS = List.of("HLA-XA", "7SKX", "QA3", "QA4", "QA5");
  @TempDir private Path folder;
  private CommandFixture cli;

  @BeforeEach
  void start() throws IOException {
    cli = new CommandFixture(folder);
  }

  /** Five genes in rows, which all tell the classes apart, with the text before their values. */
  private void write(String file, String headings, IntFunction<String> lead) throws IOException {
    Cohort cohort = Cohort.arrays(file.length(), 30);
    StringBuilder text = new StringBuilder(headings);
    IntStream.range(0, 30).forEach(i -> text.append("\ts").append(i));
    for (int f = 0; f < SYMBOLS.size(); f++) {
      text.append('\n').append(lead.apply(f));
      for (double[] row : cohort.rows) {
        text.append('\t').append((float) row[f]);
      }
    }
    cli.write(file, text + "\n");
    cli.write(
        "sheet.csv",
        "sample,class\n"
            + IntStream.range(0, 30)
                .mapToObj(i -> "s" + i + "," + cohort.labels.get(i) + "\n")
                .collect(Collectors.joining()));
  }

  private void assertFound(String headings, IntFunction<String> lead) throws IOException {
    write("later.tsv", headings, lead);
    Map<String, Object> applied = cli.json("apply r.json later.tsv --labels sheet.csv");
    assertThat(applied).containsEntry("absent", List.of());
    assertThat(number(applied, "balancedAccuracy")).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"panel --size 5", "select --alpha 2 --cap-demand"})
  void versionsIdsSymbolsAndDotsAreOneGene(String command) throws IOException {
    write("t.tsv", "gene_id\tgene_name", f -> "ENSG0000000000" + f + ".3\t" + SYMBOLS.get(f));
    cli.json(command + " t.tsv --labels sheet.csv --output r.json");
    assertFound("gene_id", f -> "ENSG0000000000" + f + ".12");
    assertFound("gene_id", f -> "ENSG0000000000" + f);
    assertFound("gene", SYMBOLS::get);
    assertFound("gene", f -> SYMBOLS.get(f).replace("-", ".").replace("7", "X7"));

    write("t.tsv", "gene", SYMBOLS::get);
    cli.json(command + " t.tsv --labels sheet.csv --output r.json");
    assertFound("gene_id\tsymbol", f -> "ENSG0000000000" + f + "\t" + SYMBOLS.get(f));
    write("later.tsv", "probe\tsymbol", f -> "p" + f + "\t" + SYMBOLS.get(f == 4 ? 0 : f));
    assertThat(cli.refusal("apply r.json later.tsv")).contains("HLA-XA may be any of p0, p4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Genes", "PG.Genes", "Gene Names"})
  void includeAndExcludeTakeTheSameNames(String heading) throws IOException {
    write("t.tsv", "gene_id\t" + heading, f -> "ENSG0000000000" + f + ".3\t" + SYMBOLS.get(f));

    assertThat(
            featureNames(
                cli.json(
                    "panel t.tsv --labels sheet.csv --size 3 --include QA4,ENSG00000000004.9 --exclude HLA.XA,ENSG00000000001")))
        .containsExactlyInAnyOrder("ENSG00000000002.3", "ENSG00000000003.3", "ENSG00000000004.3");
  }

  @Test
  void aNameThatMayBeTwoFeaturesIsAnError() throws IOException {
    write("t.tsv", "gene", f -> f == 4 ? "HLA_XA" : SYMBOLS.get(f));

    assertThat(cli.refusal("panel t.tsv --labels sheet.csv --size 2 --exclude HLA.XA"))
        .contains("may be any of HLA-XA, HLA_XA");
  }

  @ParameterizedTest
  @ValueSource(strings = {"panel --size 5", "select --alpha 2 --cap-demand"})
  void aTableThatLacksMuchIsRefusedWithTheNearMisses(String command) throws IOException {
    write("t.tsv", "gene", SYMBOLS::get);
    cli.json(command + " t.tsv --labels sheet.csv --include QA3 --output r.json");
    write("later.tsv", "gene", f -> f == 2 ? "Qa3" : SYMBOLS.get(f));

    assertThat(cli.refusal("apply r.json later.tsv"))
        .contains("QA3 is absent; near to it: Qa3", "--exclude");
  }

  @Test
  void aLittleMayBeAbsentButNotMuchEmpty() throws IOException {
    cli.write("t.csv", Cohort.arrays(1, 60).csv());
    List<String> panel = featureNames(cli.json("panel t.csv --size 12 --output r.json"));
    cli.write("less.csv", Cohort.arrays(2, 30).withFeatures(panel.subList(0, 11)).csv());
    Cohort emptied = Cohort.arrays(2, 30).withFeatures(panel);
    emptied.rows.forEach(row -> Arrays.fill(row, 0, 3, Double.NaN));
    cli.write("empty.csv", emptied.csv());

    assertThat(cli.json("apply r.json less.csv")).containsEntry("absent", panel.subList(11, 12));
    assertThat(cli.refusal("apply r.json empty.csv")).contains("often empty", panel.get(0));
  }

  @Test
  void genotypesAreTheSameInAnySpellingAndAnUnseenOneIsMissing() throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("sample,class,v0,v1,v2,v3,v4,v5\n");
    for (int i = 0; i < 60; i++) {
      table.append("s" + i + (i % 2 == 0 ? ",ill" : ",well"));
      for (int f = 0; f < 6; f++) {
        table.append(
            List.of(",AA", ",AG", ",GG")
                .get(random.nextInt(4) == 0 ? random.nextInt(3) : i % 2 + random.nextInt(2)));
      }
      table.append('\n');
    }
    String calls = table.toString();
    cli.write("t.csv", calls);
    cli.json("panel t.csv --size 6 --output r.json");
    cli.write("slash.csv", calls.replace("AG", "G/A").replace("AA", "A/A").replace("GG", "G|G"));
    cli.write("unseen.csv", calls.replaceFirst("s0,ill,..", "s0,ill,TT"));
    cli.write("blank.csv", calls.replaceFirst("s0,ill,..", "s0,ill,"));
    cli.write("strand.csv", calls.replace("A", "T").replace("G", "C"));

    assertThat(at(cli.json("apply r.json slash.csv"), "predictions"))
        .isEqualTo(at(cli.json("apply r.json t.csv"), "predictions"));
    assertThat(at(cli.json("apply r.json unseen.csv"), "predictions"))
        .isEqualTo(at(cli.json("apply r.json blank.csv"), "predictions"));
    cli.write("some.csv", calls.replace("AG", "het"));
    assertThat(cli.refusal("apply r.json some.csv")).contains("no training sample has", "v0 = het");
    assertThat(cli.refusal("apply r.json strand.csv")).contains("no training sample has");
  }
}
