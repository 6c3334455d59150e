package org.discern.xlsx;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor on one part of a workbook. Elements go by their local names, which the strict and the
 * transitional form of the standard share.
 */
final class Xml implements Closeable {
  /** How the standard's type ST_Xstring writes a character that XML would lose. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final int DEEPEST = 100;

  private final InputStream in;
  private final XMLStreamReader reader;
  private final boolean asStored;

  /** If {@code asStored}, text keeps its escapes and an inline string its phonetic guide. */
  Xml(InputStream part, boolean asStored) throws IOException, XMLStreamException {
    this.asStored = asStored;
    in = new BufferedInputStream(part, 1 << 16);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
    // With no DTD these only count the likes of "&lt;", of which later JDKs allow too few.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    reader = factory.createXMLStreamReader(decoded(in));
  }

  /** Left to decode, the parser would also print each fault on standard error. */
  private static Reader decoded(InputStream in) throws IOException {
    in.mark(1);
    int first = in.read();
    in.reset();
    if (first == 0xEF) {
      in.skipNBytes(3);
    }
    return new InputStreamReader(in, (first >= 0xFE ? UTF_16 : UTF_8).newDecoder());
  }

  /** Moves to the start of the next element, at any depth, unless the part ends first. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** Moves to the start of the next element, at any depth, unless an element so named ends. */
  boolean nextWithin(String outer) throws XMLStreamException {
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT && is(outer)) {
        return false;
      }
    }
    return false;
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** Empty if the element has no such attribute. */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  boolean flag(String name) {
    return isTrue(attribute(name));
  }

  static boolean isTrue(String value) {
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** The content of an element that holds only text. */
  String text() throws XMLStreamException {
    return reader.getElementText();
  }

  /** The runs of a shared or inline string, without the guide to their pronunciation. */
  String richText() throws XMLStreamException {
    String element = reader.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextWithin(element)) {
      if (is("t")) {
        text.append(unescape(text()));
      } else if (is("rPh") && !(asStored && element.equals("is"))) {
        while (nextWithin("rPh")) {}
      }
    }
    return text.toString();
  }

  /** A line break becomes a line feed, as Excel itself writes one. */
  String unescape(String text) {
    if (asStored || !text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
        .replace("\r\n", "\n");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
