package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectIT {
  @TempDir Path folder;

  private Outcome discern(String... arguments) {
    return Installation.SHARED.run(folder, arguments);
  }

  private static List<Integer> figures(JsonNode result, String... keys) {
    return Stream.of(keys).map(key -> result.required(key).intValue()).toList();
  }

  @Test
  void provesASetThatVerifyThenConfirms() throws IOException {
    String table = Tables.small(folder);

    Outcome select = discern("select", table, "--json", "--output", "result.json").expect(0);

    JsonNode result = select.json();
    assertThat(figures(result, "alpha", "k", "kLowerBound", "beta", "betaUpperBound"))
        .containsExactly(2, 3, 3, 1, 1);
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("features").findValuesAsText("name"))
        .containsExactly("all", "left", "right");
    assertThat(discern("verify", "result.json", table).expect(0).out())
        .contains("SHA-256", "beta is 1");
  }

  @Test
  void findsAPanelThatVerifyConfirmsAndApplyUses() throws IOException {
    String table = Installation.ROOT.resolve("examples/synthetic-tumours.csv").toString();
    Files.writeString(folder.resolve("genes.txt"), "gene001\n");

    JsonNode panel =
        discern("panel", table, "--size=5", "--include=@genes.txt", "--json", "--output=p.json")
            .expect(0)
            .json();
    assertThat(panel.get("kind").asText()).isEqualTo("panel");
    assertThat(panel.get("features"))
        .hasSize(5)
        .anyMatch(each -> each.get("name").asText().equals("gene001"));
    assertThat(panel.get("lossLowerBound").asDouble()).isBetween(0.0, panel.get("loss").asDouble());

    discern("verify", "p.json", table).expect(0);
    assertThat(discern("apply", "p.json", table, "--json").expect(0).json().get("correct").asInt())
        .isGreaterThan(55);
  }

  @Test
  void selectsFromTheExampleAndShowsAPipeNoProgress() {
    Outcome select =
        discern("select", Installation.ROOT.resolve("examples/synthetic-tumours.csv").toString())
            .expect(0);

    assertThat(select.out()).contains("proved").doesNotContain("\r", "\u001b");
    assertThat(select.err()).isEmpty();
  }

  /** The solver and the audit must read each option alike. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--alpha 2 --beta 1",
        "--max-features 20",
        "--max-features 20 --cap-demand",
        "--alpha 35 --cap-demand",
        "--alpha 3 --include f1 --exclude f2"
      })
  void verifyConfirmsAResultUnderEachOption(String options) throws IOException {
    String table = Tables.coinTosses(folder, 30, 80);

    discern(("select " + table + " --work-limit 100000 --output result.json " + options).split(" "))
        .expect(0);

    discern("verify", "result.json", table).expect(0);
  }

  @Test
  void verifyExitsOneOnAChangedResultOrTable() throws IOException {
    String table = Tables.small(folder);
    discern("select", table, "--output", "result.json").expect(0);
    ObjectMapper json = new ObjectMapper();
    ObjectNode result = (ObjectNode) json.readTree(folder.resolve("result.json").toFile());
    json.writeValue(
        folder.resolve("forged.json").toFile(), result.put("beta", 2).put("betaUpperBound", 2));
    Files.writeString(
        folder.resolve("changed.csv"),
        Files.readString(folder.resolve(table)).replace("s4,high", "s4,low"));

    assertThat(discern("verify", "forged.json", table).expect(1).out())
        .contains("the recount gives 1");
    assertThat(discern("verify", "result.json", "changed.csv").expect(1).out())
        .contains("not the result's input");
  }

  @Test
  void exitsTwoOnWrongUsageOrUnreadableInput() throws IOException {
    Files.writeString(folder.resolve("one.csv"), "sample,x,class\ns1,1,a\ns2,2,a\n");

    assertThat(refusal(2, "select", "one.csv", "--colour")).contains("--colour");
    assertThat(refusal(2, "select", "absent.csv")).contains("absent.csv");
    assertThat(refusal(2, "select", "one.csv")).contains("class");
  }

  @Test
  void exitsThreeWhenNoSetMeetsTheDemands() throws IOException {
    Files.writeString(
        folder.resolve("clash.csv"), "sample,x,class\ntwin1,p,a\ntwin2,p,b\nother,q,b\n");

    assertThat(refusal(3, "select", "clash.csv")).contains("twin1", "twin2", "--cap-demand");
    assertThat(refusal(3, "select", Tables.small(folder), "--alpha", "3")).contains("alpha");
  }

  @Test
  void exitsFourWhenALimitComesBeforeAnySet() throws IOException {
    String table = Tables.hard(folder);

    assertThat(
            refusal(4, "select", table, "--alpha", "1", "--max-features", "8", "--work-limit", "1"))
        .contains("limit");
  }

  private String refusal(int exitCode, String... arguments) {
    Outcome outcome = discern(arguments).expect(exitCode);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).doesNotContain("\tat ");
    return outcome.err();
  }

  @Test
  void provesTheAlzheimerSignature() throws IOException {
    Path table = Path.of(System.getProperty("discern.data"), "tables/ray_alzheimer.csv.gz");
    assumeTrue(Files.exists(table), "The shared data is absent.");

    JsonNode result =
        discern(
                "select",
                table.toString(),
                "--differences",
                "--json",
                "--time-limit",
                "200",
                "--output",
                "result.json")
            .expect(0)
            .json();

    assertThat(figures(result, "candidates", "alpha", "k", "beta"))
        .containsExactly(686, 87, 295, 118);
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    discern("verify", "result.json", table.toString()).expect(0);
  }
}
