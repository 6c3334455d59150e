package org.discern.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.discern.launcher.framework.EmbeddedFramework;
import org.discern.launcher.framework.ThirdPartyBundles;

/** The installation's folder of plug-ins. One that fails is left out with a warning. */
final class DeployFolder {
  private DeployFolder() {}

  /** Returns a warning for each jar that did not start. */
  static List<String> start(Path folder, EmbeddedFramework container) {
    File[] files = folder.toFile().listFiles();
    if (files == null) {
      return folder.toFile().exists()
          ? List.of("cannot read the folder " + folder + ", so its plug-ins are left out.")
          : List.of();
    }
    Arrays.sort(files);
    List<Path> jars = new ArrayList<>();
    for (File file : files) {
      if (file.getName().endsWith(".jar") && !file.isHidden()) {
        jars.add(file.toPath());
      }
    }
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<Path, String> failed : ThirdPartyBundles.start(jars, container).entrySet()) {
      warnings.add(
          "going on without "
              + failed.getKey()
              + ": "
              + failed.getValue()
              + ". Mend the jar, or delete it.");
    }
    return warnings;
  }
}
