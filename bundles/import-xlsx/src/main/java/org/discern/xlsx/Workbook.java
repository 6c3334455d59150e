package org.discern.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/**
 * A workbook's list of sheets, and what they share.
 *
 * @param strings the shared strings, which cells give by their index
 * @param uncalculated whether the writer asks for all formulas to be calculated on opening
 */
record Workbook(List<Sheet> sheets, List<String> strings, Dates dates, boolean uncalculated) {
  record Sheet(String name, boolean visible, String part) {}

  /** A link from one part to another. Its type is an address, whose last word says enough. */
  private record Relationship(String id, String type, String part) {}

  /** Empty if the archive is no workbook. */
  static Optional<Workbook> of(Archive archive) throws IOException, XMLStreamException {
    String main = partOfType(relationships(archive, ""), "officeDocument", "xl/workbook.xml");
    if (!archive.has(main)) {
      return Optional.empty();
    }
    List<Relationship> links = relationships(archive, main);
    List<Sheet> sheets = new ArrayList<>();
    boolean from1904 = false;
    boolean uncalculated = false;
    try (Xml xml = archive.hold(main)) {
      if (!xml.next() || !xml.is("workbook")) {
        return Optional.empty();
      }
      while (xml.next()) {
        from1904 |= xml.is("workbookPr") && xml.flag("date1904");
        uncalculated |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
        if (xml.is("sheet")) {
          sheets.add(sheet(xml, links));
        }
      }
    }
    String strings = partOfType(links, "sharedStrings", "xl/sharedStrings.xml");
    String styles = partOfType(links, "styles", "xl/styles.xml");
    Dates dates = new Dates(from1904, archive.asStored());
    if (archive.has(styles)) {
      try (Xml xml = archive.hold(styles)) {
        dates.readStyles(xml);
      }
    }
    return Optional.of(
        new Workbook(
            sheets,
            archive.has(strings) ? strings(archive, strings) : List.of(),
            dates,
            uncalculated));
  }

  private static Sheet sheet(Xml xml, List<Relationship> links) {
    String id = xml.attribute("id");
    String state = xml.attribute("state");
    return new Sheet(
        xml.unescape(xml.attribute("name")),
        state.isEmpty() || state.equals("visible"),
        links.stream()
            .filter(link -> link.id().equals(id))
            .findFirst()
            .map(Relationship::part)
            .orElse(id));
  }

  private static List<String> strings(Archive archive, String part)
      throws IOException, XMLStreamException {
    List<String> strings = new ArrayList<>();
    try (Xml xml = archive.hold(part)) {
      while (xml.next()) {
        if (xml.is("si")) {
          strings.add(xml.richText());
        }
      }
    }
    return strings;
  }

  /** The links from a part, or from the whole package if the name is empty. */
  private static List<Relationship> relationships(Archive archive, String source)
      throws IOException, XMLStreamException {
    String folder = source.substring(0, source.lastIndexOf('/') + 1);
    String part = folder + "_rels/" + source.substring(folder.length()) + ".rels";
    List<Relationship> links = new ArrayList<>();
    if (archive.has(part)) {
      try (Xml xml = archive.hold(part)) {
        while (xml.next()) {
          if (xml.is("Relationship")) {
            links.add(
                new Relationship(
                    xml.attribute("Id"),
                    xml.attribute("Type"),
                    resolve(folder, xml.attribute("Target"))));
          }
        }
      }
    }
    return links;
  }

  private static String resolve(String folder, String target) {
    List<String> steps = new ArrayList<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private static String partOfType(List<Relationship> links, String type, String usual) {
    return links.stream()
        .filter(link -> link.type().endsWith("/" + type))
        .findFirst()
        .map(Relationship::part)
        .orElse(usual);
  }
}
