package org.discern.launcher.framework;

import java.io.IOException;
import java.io.InputStream;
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

/** Karaf's list of features, which is the one place that says which bundles Discern has. */
public final class FeatureFile {
  private static final String MAVEN = "mvn:";

  /** Each feature's members: the URLs of bundles and the names of features. */
  private final Map<String, List<String>> features = new HashMap<>();

  private FeatureFile() {}

  /** The file's path in a Maven repository. */
  public static String path(String version) {
    return locate(MAVEN + "org.discern/discern-features/" + version + "/xml/features");
  }

  public static FeatureFile read(InputStream in) throws IOException {
    FeatureFile file = new FeatureFile();
    try {
      XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(in);
      xml.nextTag();
      while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
        if (xml.getLocalName().equals("feature")) {
          file.features.put(xml.getAttributeValue(null, "name"), readMembers(xml));
        } else {
          skipElement(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return file;
  }

  /**
   * The paths, in a Maven repository, of the jars of a feature and of the features that it names,
   * in the file's order. A named feature that the file does not define is one of Karaf's, and is
   * skipped.
   */
  public List<String> bundlesOf(String feature) throws LaunchException {
    if (!features.containsKey(feature)) {
      throw new LaunchException(
          "the list of features has no "
              + feature
              + ". The installation is damaged: unpack it again.");
    }
    Set<String> members = new LinkedHashSet<>();
    collect(feature, members);
    List<String> jars = new ArrayList<>();
    for (String member : members) {
      if (member.startsWith(MAVEN)) {
        jars.add(locate(member));
      } else if (member.contains(":")) {
        throw new LaunchException(
            feature + " lists " + member + ", but only mvn: bundles can be started outside Karaf.");
      }
    }
    return jars;
  }

  private void collect(String name, Set<String> found) {
    if (found.add(name)) {
      for (String member : features.getOrDefault(name, List.of())) {
        collect(member, found);
      }
    }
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

  /** The path of {@code mvn:GROUP/ARTIFACT/VERSION[/TYPE[/CLASSIFIER]]}. */
  private static String locate(String url) {
    String[] parts = url.substring(MAVEN.length()).split("/", -1);
    String type = parts.length > 3 && !parts[3].isEmpty() ? parts[3] : "jar";
    String classifier = parts.length > 4 ? "-" + parts[4] : "";
    String name = parts[1] + "-" + parts[2] + classifier + "." + type;
    return String.join("/", parts[0].replace('.', '/'), parts[1], parts[2], name);
  }
}
