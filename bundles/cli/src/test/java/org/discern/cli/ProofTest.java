package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.ProofLog;
import org.discern.dense.DenseBackend;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the search of select, through its certificate, to verify. */
class ProofTest {
  private static final String SELECT =
      "select r.csv --class class --discretizer none --threads 1 --output r.json ";
  private static final String VERIFY = "verify r.json r.csv ";

  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
  }

  /**
   * Writes a table of coin tosses, in which sample i is of class i % 2 and batch i / 2 % 2. Missing
   * is -1.
   */
  private int[][] table(long seed, int samples, int features, double missing, boolean batches)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] levels = new int[samples][features];
    StringBuilder text = new StringBuilder(batches ? "class,run" : "class");
    IntStream.range(0, features).forEach(j -> text.append(",f").append(j));
    for (int i = 0; i < samples; i++) {
      text.append(i % 2 == 0 ? "\nA" : "\nB").append(batches ? ",r" + i / 2 % 2 : "");
      for (int j = 0; j < features; j++) {
        // The first two samples give each feature both its levels.
        levels[i][j] = i < 2 ? (i + j) % 2 : random.nextDouble() < missing ? -1 : random.nextInt(2);
        text.append(',').append(levels[i][j] < 0 ? "NA" : levels[i][j] == 0 ? "off" : "on");
      }
    }
    cli.write("r.csv", text + "\n");
    return levels;
  }

  /**
   * Whether some set of all there are refutes a claim. With forced features, f0 is in and f1 out.
   */
  private static boolean hasSet(
      int[][] levels, String[] claim, boolean forced, boolean batches, boolean capped) {
    int features = levels[0].length;
    List<int[]> needs = new ArrayList<>();
    for (int a = 0; a < levels.length; a++) {
      for (int b = a + 1; b < levels.length; b++) {
        boolean within = a % 2 == b % 2;
        int covering = 0;
        for (int j = 0; j < features; j++) {
          boolean known = levels[a][j] >= 0 && levels[b][j] >= 0 && !(forced && j == 1);
          covering |= known && (levels[a][j] == levels[b][j]) == within ? 1 << j : 0;
        }
        int demand = Integer.parseInt(claim[within ? 2 : 1]);
        if (!batches || a / 2 % 2 == b / 2 % 2) {
          needs.add(
              new int[] {
                covering, capped && !within ? Math.min(demand, Integer.bitCount(covering)) : demand
              });
        }
      }
    }
    return IntStream.range(0, 1 << features)
        .filter(
            set -> Integer.bitCount(set) <= Integer.parseInt(claim[3]) && (!forced || set % 4 == 1))
        .anyMatch(
            set -> needs.stream().allMatch(need -> Integer.bitCount(need[0] & set) >= need[1]));
  }

  private List<String> proof() throws IOException {
    return Files.readAllLines(folder.resolve("r.proof"));
  }

  @Test
  void eachClaimIsTrueByEnumerationAndNoneIsLeftOnTrust() throws IOException {
    int[] claimsByOption = new int[5];
    for (int seed = 0; seed < 160; seed++) {
      int options = seed % 32;
      IntPredicate has = option -> (options >> option & 1) == 1;
      int[][] levels = table(seed, 16, 16, has.test(0) ? 0.06 : 0, has.test(2));
      String line =
          SELECT
              + "--proof r.proof"
              + (has.test(1) ? " --include f0 --exclude f1" : "")
              + (has.test(2) ? " --batch run" : "")
              + (has.test(3) ? " --cap-demand" : "")
              + (has.test(4) ? " --max-features 9" : " --alpha " + (2 + seed / 32 % 2));
      var made = cli.run(line);
      assertThat(made.code()).as(made.err()).isIn(0, 3);
      if (made.code() == 0) {
        var checked = cli.run(VERIFY + (seed % 3 == 0 ? "--strict --proof r.proof" : "--strict"));
        assertThat(checked.code()).as("seed %s: %s", seed, checked.out()).isZero();
        for (String claim : proof().stream().filter(step -> step.startsWith("claim")).toList()) {
          assertThat(hasSet(levels, claim.split(" ", -1), has.test(1), has.test(2), has.test(3)))
              .as("seed %s: %s", seed, claim)
              .isFalse();
          IntStream.range(0, 5).filter(has).forEach(option -> claimsByOption[option]++);
        }
      }
    }
    assertThat(Arrays.stream(claimsByOption)).allMatch(claims -> claims > 10);
  }

  @Test
  void largerSearchesUseEveryStepAndAllVerify() throws IOException {
    Set<String> steps = new HashSet<>();
    for (int seed = 0; seed < 24; seed++) {
      table(seed, 18, 50, seed % 4 == 3 ? 0.03 : 0, false);
      assertThat(cli.run(SELECT + "--proof r.proof" + (seed % 3 == 0 ? " --alpha 2" : "")).code())
          .isZero();
      var checked = cli.run(VERIFY + "--strict --proof r.proof");
      assertThat(checked.code()).as("seed %s: %s", seed, checked.out()).isZero();
      proof().forEach(step -> steps.add(step.split(" ", -1)[0]));
    }
    assertThat(steps).contains("cut", "branch", "residues", "enumerate");
  }

  /** Leaves a result whose proof has a cut and branches. */
  private List<String> branchingProof() throws IOException {
    for (int seed = 0; ; seed++) {
      assertThat(seed).isLessThan(50);
      table(seed, 18, 50, 0, false);
      cli.run(SELECT + "--proof r.proof");
      String text = String.join("\n", proof());
      if (text.contains("\ncut") && text.contains("\nbranch")) {
        return proof();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (?s)(.*)\\nleaf                                | $1                   | a part of the search is open
      (?s)(branch .*?leaf).*?leaf                   | $1                   | does not hold
      (?m)^(weights \\d+) \\d+(.*\\nleaf)             | $1 99999999$2        | does not hold
      (?m)^(cut.*) \\d+$                             | $1                   | do not have an odd surplus
      (?m)^(claim \\d+ \\d+) \\d+                      | $1 50                | does not hold
      """)
  void aProofThatIsTamperedWithIsAFault(String old, String forged, String fault)
      throws IOException {
    String proof = String.join("\n", branchingProof());
    cli.write("r.proof", proof.replaceFirst(old, forged));

    var checked = cli.run(VERIFY + "--proof r.proof");

    assertThat(checked.code()).isEqualTo(1);
    assertThat(checked.out().replaceAll("\\s+", " ")).contains("r.proof", fault);
  }

  @Test
  void aBoundBeyondWhatTheCertificateClaimsIsAFault() throws IOException {
    branchingProof();
    Path result = folder.resolve("r.json");
    Map<String, Object> saved = JSON.std.mapFrom(result.toFile());
    for (String key : List.of("beta", "betaUpperBound")) {
      saved.put(key, (Integer) saved.get(key) - 1);
    }
    for (String key : List.of("alpha", "alphaUpperBound")) {
      saved.put(key, (Integer) saved.get(key) - 1);
    }
    JSON.std.write(saved, result.toFile());

    assertThat(cli.run(VERIFY + "--json").out())
        .containsPattern("The certificate of the bound on \\w+ does not show that");
  }

  /**
   * Searches as dense does, and either gives no proof, or denies every set until it must prove it.
   */
  private record OtherBackend(boolean lies) implements MipBackend {
    @Override
    public String id() {
      return "other";
    }

    @Override
    public String description() {
      return "A third party's";
    }

    @Override
    public MipSolution solve(MipRequest request, Budget budget) {
      return lies ? MipSolution.infeasible() : new DenseBackend().solve(request, budget);
    }

    @Override
    public MipSolution prove(MipRequest request, ProofLog log, Budget budget) {
      return lies
          ? new DenseBackend().prove(request, log, budget)
          : MipBackend.super.prove(request, log, budget);
    }
  }

  @Test
  void theSearchOfABackendThatGivesNoProofIsTakenOnTrustUnlessVerifyIsStrict() throws IOException {
    branchingProof();
    cli.engine.addMip(new OtherBackend(false), Map.of());

    var made = cli.run(SELECT + "--mip other --proof r.proof");

    assertThat(made.err()).contains("the backend other gave none");
    assertThat(made.out().replaceAll("\\s+", " ")).contains("verify takes it on trust");
    assertThat(proof()).containsExactly("discern proof 1");
    assertThat(cli.json(VERIFY + "--proof r.proof")).containsEntry("takenOnTrust", true);
    assertThat(cli.run(VERIFY + "--strict").code()).isEqualTo(1);
  }

  @Test
  void aDenialThatItsOwnProofRefutesIsDropped() throws IOException {
    branchingProof();
    cli.engine.addMip(new OtherBackend(true), Map.of());

    var made = cli.run(SELECT + "--mip other --method tree");

    assertThat(made.err()).contains("denied that there is a set");
    assertThat(cli.saved("r.json").status()).isEqualTo("feasible");
    assertThat(cli.run(VERIFY + "--strict").code()).isZero();
  }

  @Test
  void strictHoldsForPanelsToo() throws IOException {
    table(1, 40, 30, 0, false);
    cli.run("panel r.csv --size 4 --gap 0 --output r.json");

    assertThat(cli.json(VERIFY.strip())).containsEntry("takenOnTrust", true);
    assertThat(cli.run(VERIFY + "--strict").code()).isEqualTo(1);
  }

  @Test
  void aProofReplacesNoOtherFileAndLeavesNoDraft() throws IOException {
    table(1, 12, 12, 0, false);
    cli.write("notes.txt", "mine");

    assertThat(cli.refusal(SELECT + "--proof notes.txt")).contains("would be lost", "--proof");
    assertThat(cli.refusal(SELECT + "--proof r.csv --force")).contains("it is the input");
    assertThat(cli.refusal(SELECT + "--proof r.json")).contains("saved twice");
    assertThat(cli.run(SELECT + "--alpha 12 --proof r.proof").code()).isEqualTo(3);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t.csv", "r.csv", "notes.txt");
  }
}
