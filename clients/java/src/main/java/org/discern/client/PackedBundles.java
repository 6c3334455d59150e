package org.discern.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarInputStream;
import org.discern.launcher.framework.FeatureFile;
import org.discern.launcher.framework.LaunchException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * The bundles that this jar holds as resources. Nothing here reads a manifest on the class path,
 * since merging jars into one loses those.
 */
final class PackedBundles {
  private static final String FEATURE = "discern-embedded";

  private final String version;

  /** Their classes must be the program's own, so the framework takes them from the class path. */
  private final List<String> contracts;

  PackedBundles() throws IOException {
    try (InputStream in = resource("version.txt")) {
      version = new String(in.readAllBytes(), UTF_8).strip();
    }
    contracts = List.of("discern-api-" + version + ".jar", "discern-internal-" + version + ".jar");
  }

  /** The packages that the program and the bundles share, as their own bundles export them. */
  String sharedPackages() throws IOException {
    List<String> headers = new ArrayList<>();
    for (String name : contracts) {
      try (JarInputStream jar = new JarInputStream(packed(name))) {
        headers.add(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
      }
    }
    return String.join(",", headers);
  }

  List<Bundle> install(BundleContext context) throws IOException, LaunchException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    try (InputStream features = packed(FeatureFile.path(version))) {
      for (String path : FeatureFile.read(features).bundlesOf(FEATURE)) {
        if (!contracts.contains(fileName(path))) {
          // The framework closes the stream.
          bundles.add(context.installBundle(path, packed(path)));
        }
      }
    }
    return bundles;
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static InputStream packed(String path) throws IOException {
    return resource("bundles/" + fileName(path));
  }

  private static InputStream resource(String name) throws IOException {
    InputStream in = PackedBundles.class.getResourceAsStream(name);
    if (in == null) {
      throw new FileNotFoundException(
          "the class path lacks org/discern/client/"
              + name
              + ". If you merge or shrink jars, keep all of discern-java as it is.");
    }
    return in;
  }
}
