package org.discern.itests.karaf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.Test;

public class DistributionIT extends ContainerTest {
  @Test
  public void bootsWithEveryFeature() throws IOException {
    assertThat(shell("feature:list --installed")).contains("discern-all");
    assertThat(new ObjectMapper().readTree(discern("plugins", "--json")).findValuesAsText("id"))
        .contains("dense", "scip", "ojalgo", "commons-math");
  }
}
