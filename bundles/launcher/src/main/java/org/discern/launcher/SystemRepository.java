package org.discern.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.discern.launcher.framework.FeatureFile;
import org.discern.launcher.framework.LaunchException;

/** The installation's {@code system/} folder: a Maven repository with the Karaf feature file. */
final class SystemRepository {
  private static final String WAY_OUT = " The installation is damaged: unpack it again.";

  private final Path root;
  private final Path featureFile;

  SystemRepository(Path root, String version) {
    this.root = root;
    this.featureFile = root.resolve(FeatureFile.path(version));
  }

  /** The repository that belongs to this jar, which is {@code lib/discern/launcher.jar}. */
  static SystemRepository ofThisInstallation() throws LaunchException {
    Class<?> own = SystemRepository.class;
    try {
      Path jar = Path.of(own.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new SystemRepository(
          jar.resolveSibling("../../system").normalize(),
          own.getPackage().getImplementationVersion());
    } catch (URISyntaxException e) {
      throw new LaunchException("cannot tell where Discern is installed: " + e.getMessage(), e);
    }
  }

  /** The folder beside this one that Karaf watches for plug-ins. */
  Path deployFolder() {
    return root.resolveSibling("deploy");
  }

  /** The jars of a feature and of the features that it names. */
  List<Path> bundlesOf(String feature) throws LaunchException {
    List<Path> jars = new ArrayList<>();
    try (InputStream in = Files.newInputStream(featureFile)) {
      for (String path : FeatureFile.read(in).bundlesOf(feature)) {
        Path jar = root.resolve(path);
        if (!Files.isRegularFile(jar)) {
          throw new LaunchException("the bundle " + jar + " is missing." + WAY_OUT);
        }
        jars.add(jar);
      }
    } catch (IOException e) {
      throw new LaunchException("cannot read " + featureFile + "." + WAY_OUT, e);
    }
    return jars;
  }
}
