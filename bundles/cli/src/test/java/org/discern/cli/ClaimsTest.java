package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands claim about bounds, in each format. */
class ClaimsTest {
  private static final String OPTIONS =
      " g.csv --class class --discretizer none --include g1 --exclude g2 --batch site --beta 1 --cap-demand --max-features 5";
  private static final String GIVEN =
      "given --include g1, --exclude g2, --batch site, --beta 1, --cap-demand and --max-features 5";

  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void writeTable() throws IOException {
    cli = new CommandFixture(folder);
    StringBuilder table = new StringBuilder("sample,g1,g2,g3,g4,g5,site,class\n");
    for (int row = 0; row < 16; row++) {
      int ill = row % 2;
      table.append(
          "s%s,%s,%s,%s,%s,%s,site%s,%s\n"
              .formatted(
                  row,
                  row / 2 % 2,
                  ill,
                  ill,
                  1 - ill,
                  row / 4 % 2,
                  row / 8,
                  ill == 1 ? "ill" : "well"));
    }
    Files.writeString(folder.resolve("g.csv"), table);
  }

  @ParameterizedTest
  @ValueSource(strings = {"select", "alternatives", "sweep", "evaluate"})
  void eachSentenceOnABoundNamesItsConditions(String command) throws IOException {
    boolean illustrated = !command.equals("alternatives");
    String text = cli.run(command + OPTIONS + " --alpha 2").out();
    assertThat(claims(text)).isNotEmpty().allMatch(claim -> claim.contains(GIVEN));

    if (illustrated) {
      cli.run(command + OPTIONS + " --alpha 2 --output r.html");
      assertThat(claims(read("r.html"))).isNotEmpty().allMatch(claim -> claim.contains(GIVEN));
    }
  }

  @Test
  void soDoTheAuditAndTheFilesThatHaveNoProvenance() throws IOException {
    cli.run("select" + OPTIONS + " --alpha 2 --output r.json");
    assertThat(claims(cli.run("verify r.json g.csv").out()))
        .hasSizeGreaterThan(1)
        .allMatch(claim -> claim.contains(GIVEN));

    cli.run("sweep" + OPTIONS + " --to 2 --output s.csv");
    assertThat(read("s.csv").lines().skip(1)).hasSize(2).allMatch(row -> row.contains(GIVEN));

    assertThat(cli.run("export" + OPTIONS + " --alpha 2 --output p.lp --output p.json").out())
        .contains(GIVEN);
    assertThat(read("p.lp"))
        .contains(
            "Among the 5 candidates",
            "Given --include g1",
            "Given --exclude g2",
            "Given --batch site",
            "Given --cap-demand");
    for (String json :
        List.of(read("p.json"), cli.run("alternatives" + OPTIONS + " --alpha 2 --json").out())) {
      assertThat(json.replaceAll("\\s", ""))
          .contains(
              "\"conditions\":{\"candidates\":5,\"include\":[\"g1\"],\"exclude\":[\"g2\"],\"batch\":\"site\"");
    }
  }

  @Test
  void verifySaysWhetherItTakesAClaimOnTrust() throws IOException {
    cli.run("select g.csv --class class --ignore site --alpha 1 --output easy.json");
    assertThat(cli.run("verify easy.json g.csv --json").out())
        .contains("\"verified\": true", "\"takenOnTrust\": false");

    // Two features separate each pair of the first sample with another, which makes a vertex cover
    // of four nodes that are all joined. It takes three, and the LP shows only two.
    Files.writeString(
        folder.resolve("k4.csv"),
        """
        sample,a,b,c,d,class
        s,0,0,0,0,well
        ab,1,1,0,0,ill
        ac,1,0,1,0,ill
        ad,1,0,0,1,ill
        bc,0,1,1,0,ill
        bd,0,1,0,1,ill
        cd,0,0,1,1,ill
        """);
    cli.run("select k4.csv --discretizer none --alpha 1 --output hard.json");
    assertThat(cli.run("verify hard.json k4.csv --json").out())
        .contains("By the certificate of the search", "\"takenOnTrust\": false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweep", "evaluate"})
  void aPageGivesTheSymbolOfEachProbe(String command) throws IOException {
    Files.writeString(
        folder.resolve("probes.tsv"),
        """
        probe\tGene Symbol\ts1\ts2\ts3\ts4\ts5\ts6
        1007_s_at\tDDR1\t1\t1\t1\t9\t9\t9
        1053_at\tRFC2\t2\t2\t2\t2\t2\t2
        """);
    Files.writeString(
        folder.resolve("sheet.csv"), "sample,class\ns1,a\ns2,a\ns3,a\ns4,b\ns5,b\ns6,b\n");
    cli.run(command + " probes.tsv --labels sheet.csv --discretizer none --output r.html");

    assertThat(read("r.html")).contains(">1007_s_at<", ">DDR1<");
  }

  /** The sentences that say that no set is better. */
  private static List<String> claims(String output) {
    return Arrays.stream(output.split("\\. |\n|<"))
        .filter(
            sentence ->
                sentence.matches(
                    "(?i).*(the (least|greatest) for|proved the|is optimal|no (smaller )?set (of|has|reaches|meets|can)|list is complete|proof and bound).*"))
        .toList();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
