package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lints all Python, builds the wheel, installs it outside the checkout, and runs its tests there.
 */
class PythonIT {
  @TempDir private Path folder;

  @Test
  void ruffAndMypyFindNothing() {
    assumeTrue(
        Tools.work("python3", "-c", "import ruff, mypy, hatchling, scanpy"),
        "python3 lacks ruff, mypy, hatchling or scanpy.");

    Tools.run(
        folder,
        """
        cd "$ROOT"
        python3 -m ruff check --no-cache .
        python3 -m ruff format --no-cache --check .
        python3 -m mypy --cache-dir "$HOME/mypy" --config-file clients/python/pyproject.toml \\
          clients/python/src clients/python/hatch_build.py itests/benchmarks/python
        """);
  }

  @Test
  void theInstalledWheelPassesItsTests() {
    assumeTrue(
        Tools.work("python3", "-c", "import hatchling, pytest, sklearn, scanpy"),
        "python3 lacks hatchling, pytest, scikit-learn or scanpy.");

    Outcome tests =
        Tools.run(
            folder,
            """
            export DISCERN_TARBALL="$ROOT/distribution/target/discern-%s.tar.gz"
            python3 -m pip wheel -q --no-index --no-deps --no-build-isolation "$ROOT/clients/python"
            python3 -m zipfile -l discern_select-%1$s-py3-none-any.whl
            python3 -m venv --system-site-packages env
            env/bin/python -m pip install -q --no-index --no-deps *.whl
            env/bin/python -m pytest -q -p no:cacheprovider "$ROOT/clients/python/tests"
            """
                .formatted(Installation.VERSION));

    assertThat(tests.out())
        .contains("discern-panel-", " passed")
        .doesNotContain("ortools-", "karaf");
  }
}
