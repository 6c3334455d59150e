package org.discern.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The installation's {@code system/} folder: a Maven repository with the Karaf feature file. */
final class SystemRepository {
  private static final String MAVEN = "mvn:";
  private static final String WAY_OUT = " The installation is damaged: unpack it again.";

  private final Path root;
  private final Path featureFile;

  SystemRepository(Path root, String version) {
    this.root = root;
    this.featureFile = locate(MAVEN + "org.discern/discern-features/" + version + "/xml/features");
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

  /**
   * The jars of a feature and of the features that it names, in the file's order. A feature that
   * the file does not define is one of Karaf's, and is skipped.
   */
  List<Path> bundlesOf(String feature) throws LaunchException {
    Map<String, List<String>> features = readFeatures();
    if (!features.containsKey(feature)) {
      throw new LaunchException(featureFile + " has no feature " + feature + "." + WAY_OUT);
    }
    Set<String> members = new LinkedHashSet<>();
    collect(feature, features, members);
    List<Path> jars = new ArrayList<>();
    for (String member : members) {
      if (member.startsWith(MAVEN)) {
        Path jar = locate(member);
        if (!Files.isRegularFile(jar)) {
          throw new LaunchException("the bundle " + jar + " is missing." + WAY_OUT);
        }
        jars.add(jar);
      } else if (member.contains(":")) {
        throw new LaunchException(
            featureFile + " lists " + member + ", but bin/discern starts only mvn: bundles.");
      }
    }
    return jars;
  }

  private static void collect(String name, Map<String, List<String>> features, Set<String> found) {
    if (found.add(name)) {
      for (String member : features.getOrDefault(name, List.of())) {
        collect(member, features, found);
      }
    }
  }

  /** Each feature's members: the URLs of bundles and the names of features. */
  private Map<String, List<String>> readFeatures() throws LaunchException {
    Map<String, List<String>> features = new HashMap<>();
    try (InputStream in = Files.newInputStream(featureFile)) {
      XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(in);
      xml.nextTag();
      while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
        if (xml.getLocalName().equals("feature")) {
          features.put(xml.getAttributeValue(null, "name"), readMembers(xml));
        } else {
          skipElement(xml);
        }
      }
    } catch (IOException | XMLStreamException e) {
      throw new LaunchException("cannot read " + featureFile + "." + WAY_OUT, e);
    }
    return features;
  }

  private static List<String> readMembers(XMLStreamReader xml) throws XMLStreamException {
    List<String> members = new ArrayList<>();
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (xml.getLocalName()) {
        case "bundle", "feature" -> members.add(xml.getElementText().strip());
        default -> skipElement(xml);
      }
    }
    return members;
  }

  private static void skipElement(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
    }
  }

  /** The file of {@code mvn:GROUP/ARTIFACT/VERSION[/TYPE[/CLASSIFIER]]}. */
  private Path locate(String url) {
    String[] parts = url.substring(MAVEN.length()).split("/", -1);
    String type = parts.length > 3 && !parts[3].isEmpty() ? parts[3] : "jar";
    String classifier = parts.length > 4 ? "-" + parts[4] : "";
    return root.resolve(parts[0].replace('.', '/'))
        .resolve(parts[1])
        .resolve(parts[2])
        .resolve(parts[1] + "-" + parts[2] + classifier + "." + type);
  }
}
