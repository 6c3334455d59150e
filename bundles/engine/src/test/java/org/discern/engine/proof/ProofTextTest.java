package org.discern.engine.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.discern.engine.result.SearchProof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofTextTest {
  private static final String LONG_LINE = "x".repeat(600_000);

  @Test
  void aLargeProofIsOnlyInTheFileAndOneThatIsGivenUpIsNowhere(@TempDir Path folder) {
    Path file = folder.resolve("draft");
    try (ProofText text = new ProofText(Optional.of(new ProofText.Target(file, "p.proof")))) {
      text.add("small");
      assertThat(text.end(true))
          .isEqualTo(new SearchProof(List.of("small"), Optional.of("p.proof")));
      text.add(LONG_LINE);
      assertThat(text.end(false)).isEqualTo(SearchProof.NONE);
      text.add(LONG_LINE);
      assertThat(text.add(LONG_LINE)).isTrue();
      assertThat(text.end(true)).isEqualTo(new SearchProof(List.of(), Optional.of("p.proof")));
    }
    assertThat(file)
        .hasContent(String.join("\n", "discern proof 1", "small", LONG_LINE, LONG_LINE));
  }

  @Test
  void withAFileThatCannotBeWrittenOnlyASmallProofIsOfUse(@TempDir Path folder) {
    try (ProofText text = new ProofText(Optional.of(new ProofText.Target(folder, "p.proof")))) {
      assertThat(text.failure()).isPresent();
      assertThat(text.add(LONG_LINE)).isTrue();
      assertThat(text.add(LONG_LINE)).isFalse();
    }
  }
}
