package org.discern.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.importing.WhiteboardImporter;

/** Writes a small workbook. Its style 1 is a date. */
final class Book {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private static final long HEAP = 1 << 22;

  final Map<String, String> parts = new LinkedHashMap<>();
  private String sheets = "";
  private String relations = "";
  private String settings = "";

  /** Adds elements to the workbook's own part. */
  Book settings(String xml) {
    settings += xml;
    return this;
  }

  /** Gives style 1 a built-in format by its number, or else a format code. */
  Book format(String format) {
    boolean builtIn = format.matches("[1-9]\\d*");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
        <cellXfs><xf/><xf numFmtId='%s'><alignment/></xf></cellXfs>
        <dxfs><dxf><numFmt numFmtId='164' formatCode='yy'/></dxf></dxfs></styleSheet>"""
            .formatted(format, builtIn ? format : "164"));
    return this;
  }

  /**
   * Adds a sheet, with a bar between rows and a comma between cells. A cell may be given as XML.
   */
  Book sheet(String name, String rows, String... merged) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String row : rows.split("\\|", -1)) {
      xml.append("<row r='").append(++number).append("'>");
      for (String cell : row.split(",", -1)) {
        xml.append(cell(cell));
      }
      xml.append("</row>");
    }
    xml.append("</sheetData>");
    if (merged.length > 0) {
      xml.append("<mergeCells><mergeCell ref='")
          .append(String.join("'/><mergeCell ref='", merged))
          .append("'/></mergeCells>");
    }
    String id = "sheet" + (parts.size() + 1);
    parts.put("xl/worksheets/" + id + ".xml", xml + "</worksheet>");
    sheets += "<sheet name='%s' sheetId='%d' r:id='%s'/>".formatted(name, parts.size(), id);
    relations += "<Relationship Id='%s' Target='worksheets/%s.xml'/>".formatted(id, id);
    return this;
  }

  private static String cell(String cell) {
    if (cell.isEmpty() || cell.startsWith("<c")) {
      return cell.isEmpty() ? "<c/>" : cell;
    }
    return cell.matches("-?\\d[\\d.E-]*")
        ? "<c><v>" + cell + "</v></c>"
        : "<c t='inlineStr'><is><t>"
            + cell.replace(';', ',').replace("<", "&lt;")
            + "</t></is></c>";
  }

  Table read(ReadOptions options) throws IOException {
    return read(bytes(), options);
  }

  Table read() throws IOException {
    return read(ReadOptions.NONE);
  }

  static Table read(byte[] file, ReadOptions options) {
    return new WhiteboardImporter(List.of(new XlsxReader()), HEAP)
        .read(new ByteArrayInputStream(file), "t.xlsx", options);
  }

  byte[] bytes() throws IOException {
    Map<String, String> all = new LinkedHashMap<>();
    all.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + TYPE
            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
            + TYPE
            + "styles+xml'/></Types>");
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + sheets
            + "</sheets>"
            + settings
            + "</workbook>");
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    all.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    all.putAll(parts);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (Map.Entry<String, String> part : all.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return packed.toByteArray();
  }
}
