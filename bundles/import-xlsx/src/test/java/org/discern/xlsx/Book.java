package org.discern.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a small workbook. Its style 1 is a date. */
final class Book {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  final Map<String, String> parts = new LinkedHashMap<>();
  private String sheets = "";
  private String relations = "";

  /**
   * Adds a sheet, with a bar between rows and a comma between cells. A cell may be given as XML.
   */
  Book sheet(String name, String rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String row : rows.split("\\|", -1)) {
      xml.append("<row r='").append(++number).append("'>");
      for (String cell : row.split(",", -1)) {
        xml.append(cell(cell));
      }
      xml.append("</row>");
    }
    String id = "sheet" + (parts.size() + 1);
    parts.put("xl/worksheets/" + id + ".xml", xml + "</sheetData></worksheet>");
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
            + "</sheets></workbook>");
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
