package org.discern.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.discern.api.DiscernException;
import org.discern.api.discretize.Candidate;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Substitutes;
import org.discern.engine.report.saved.ResultReader;
import org.discern.engine.result.SavedResult;
import org.discern.report.json.SavedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedResultTest {
  private final Example example = new Example();
  @TempDir Path folder;

  @Test
  void everyPartComesBackExactly() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Certificate.Dual> duals = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      double weight = Math.scalb(random.nextDouble(), random.nextInt(-1070, 1020));
      duals.add(new Certificate.Dual(i, i + 1, weight));
    }
    example.figures = Map.of("beta0", 4.0, "sizeSeconds", 0.125);
    example.sizeBound = new Bound(2, 1, new Certificate(3, 4, duals), "dense");
    List<Double> cuts = random.doubles(12).sorted().boxed().toList();
    example.features =
        List.of(
            Example.feature(
                new Candidate("a-b", "c\u001b\"😀", cuts, List.of(), Map.of("symbol", "TP53")),
                12,
                -1,
                0,
                10),
            Example.feature(
                new Candidate("n", null, List.of(), List.of("", "é"), Map.of()), 1, 0, -1, 1));
    example.explained().substitutes = Map.of("n", new Substitutes(3, List.of("x", "y")));
    example.samples = example.samples.withAnnotation("run", List.of("1", "2", "1", "2"));
    example
        .request
        .batch("run")
        .differences(true)
        .alpha(3)
        .beta(2)
        .maxFeatures(7)
        .capDemand(true)
        .include(List.of("x,y"))
        .exclude(List.of("z"))
        .method("auto")
        .poolSize(5)
        .lp("l")
        .mip("m")
        .timeLimit(Duration.ofNanos(1_100_000_001))
        .workLimit(Long.MAX_VALUE)
        .threads(3)
        .seed(Long.MIN_VALUE + 1);

    SavedResult saved = read(example.json());

    assertThat(saved)
        .usingRecursiveComparison()
        .isEqualTo(
            new SavedResult(example.run(), 4, Map.of("ill", 2, "well", 2), 2, "optimal", true));
  }

  @Test
  void theChecksumIgnoresSpacingSpellingAndTheOrderOfKeys() throws IOException {
    String json = example.json();
    String respelled =
        json.replace("\"format\": 1,", "")
            .replace("\"k\": 2,", "\"k\":2e0,\"format\":1.0,")
            .replace("2.0]", "2]")
            .replace("\"clear\"", "\"\\u0063lear\"")
            .replaceAll("\n *", "\r\n");
    assertThat(read(respelled).checksumHolds()).isTrue();
  }

  @Test
  void noEditOfAnyNumberOrTextGoesUnnoticed() throws IOException {
    String json = example.json();
    List<MatchResult> tokens =
        Pattern.compile("\"[^\"]*\"|[0-9.]+").matcher(json).results().toList();
    assertThat(tokens).hasSizeGreaterThan(150);
    for (MatchResult token : tokens) {
      int at = token.start() + (token.group().startsWith("\"") ? 1 : 0);
      String edited = json.substring(0, at) + "7" + json.substring(at);
      boolean holds;
      try {
        holds = read(edited).checksumHolds();
      } catch (DiscernException refused) {
        holds = false;
      }
      assertThat(holds).as(token.group()).isFalse();
    }
  }

  @Test
  void aDamagedResultIsAFailureThatNamesThePlace() throws IOException {
    String json = example.json();
    assertRefused(
        json.replace("\"k\": 2", "\"k\": 2.5"), DiscernException.Kind.FAILURE, "k is not a whole");
    assertRefused(
        json.replace("\"k\": 2", "\"k\": 1, \"k\": 2"), DiscernException.Kind.FAILURE, "twice");
    assertRefused(
        json.replace("\"0111\"", "\"0121\""), DiscernException.Kind.FAILURE, "features[0].levels");
    assertRefused(json.replace("\"0111\"", "\"011\""), DiscernException.Kind.FAILURE, "4 samples");
    assertRefused(
        json.replace("\"threads\": null", "\"threads\": 0"),
        DiscernException.Kind.FAILURE,
        "`threads` must be at least 1");
  }

  @Test
  void otherFilesAndNewerFormatsAreWrongInput() throws IOException {
    assertRefused("{\"format\": 2}", DiscernException.Kind.INPUT, "newer release");
    assertRefused("{\"samples\": 4}", DiscernException.Kind.INPUT, "not a result");
    assertRefused("sample,x\n", DiscernException.Kind.INPUT, "line 1");
    assertRefused("", DiscernException.Kind.INPUT, "not JSON");
    assertRefused(example.json().substring(0, 300), DiscernException.Kind.INPUT, "cut off");
    assertRefused("[".repeat(100_000), DiscernException.Kind.INPUT, "not JSON");
  }

  /** The file is what release 0.1.0 saved. If this fails, mend the code: users have such files. */
  @Test
  void formatOneAlwaysOpensWhole() throws IOException {
    Path file = Path.of("src/test/resources/format-1.json");
    SavedResult saved = ResultReader.read(SavedFile.read(file));
    assertThat(saved.checksumHolds()).isTrue();
    StringWriter again = new StringWriter();
    SelectionReports.selection(saved.run()).json(again);
    assertThat(again.toString()).isEqualTo(Files.readString(file));
  }

  private void assertRefused(String json, DiscernException.Kind kind, String words) {
    assertThatThrownBy(() -> read(json))
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(DiscernException.class, e -> assertThat(e.kind()).isEqualTo(kind));
  }

  private SavedResult read(String json) throws IOException {
    return ResultReader.read(
        SavedFile.read(Files.writeString(folder.resolve("result.json"), json)));
  }
}
