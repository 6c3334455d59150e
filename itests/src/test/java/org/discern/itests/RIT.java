package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lints the R package, and checks it outside the checkout. */
class RIT {
  @TempDir private Path folder;

  @Test
  void lintrAndTheCheckOfRFindNothing() {
    assumeTrue(
        Tools.work(
            "Rscript",
            "-e",
            "for (p in c('jsonlite', 'processx', 'Matrix', 'testthat', 'lintr')) loadNamespace(p)"),
        "Rscript is absent, or lacks jsonlite, processx, Matrix, testthat or lintr.");

    Outcome check =
        Tools.run(
            folder,
            """
            # An empty repository, so that the check asks no other machine for its list of packages.
            mkdir -p none/src/contrib && : >none/src/contrib/PACKAGES
            echo "options(repos = c(CRAN = 'file://$HOME/none'))" >.Rprofile
            export DISCERN_COMMAND="$DISCERN" LC_ALL=C.UTF-8
            Rscript -e 'found <- lintr::lint_dir(Sys.getenv("ROOT"), pattern = "[.]R$", parse_settings = FALSE,
              linters = lintr::linters_with_defaults(lintr::line_length_linter(100), object_usage_linter = NULL))
              print(found); quit(status = length(found) > 0)'
            R CMD build "$ROOT/clients/r"
            R CMD check --no-manual discern_%s.tar.gz
            cat discern.Rcheck/tests/testthat.Rout
            """
                .formatted(Installation.VERSION));

    assertThat(check.out())
        .contains("Status: ", "FAIL 0", "SKIP 0")
        .doesNotContain("WARNING", "ERROR");
  }
}
