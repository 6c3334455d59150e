package org.discern.report.html;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.discern.report.chart.Drawing;
import org.discern.report.content.Wording;

/**
 * All that a report says. Every string is plain text.
 *
 * @param kind the command that it reports on
 */
public record HtmlPage(
    String kind, String table, Finding finding, List<Section> sections, Methods methods) {
  /** The top of the page, which must be enough for a reader who goes no further. */
  record Finding(
      String headline, String lead, List<Measure> measures, String caveat, List<String> warnings) {}

  /** A headline figure. Its tag, which may be empty, says how certain it is. */
  record Measure(String label, String value, String tag, boolean doubtful, String note) {
    Measure(String label, String value, String note) {
      this(label, value, "", false, note);
    }

    static Measure tagged(String label, String value, boolean proved, String note) {
      return new Measure(label, value, proved ? "proved" : "not proved", !proved, note);
    }
  }

  /** The topic is a word or two for the list of contents. */
  record Section(
      String id,
      String topic,
      String heading,
      String text,
      List<Figure> figures,
      List<SortableTable> listings) {
    Section(String id, String topic, String heading, String... sentences) {
      this(id, topic, heading, Typography.paragraph(sentences), List.of(), List.of());
    }

    Section with(Figure figure) {
      return new Section(
          id,
          topic,
          heading,
          text,
          Stream.concat(figures.stream(), Stream.of(figure)).toList(),
          listings);
    }

    Section with(SortableTable table) {
      return new Section(
          id,
          topic,
          heading,
          text,
          figures,
          Stream.concat(listings.stream(), Stream.of(table)).toList());
    }
  }

  /** The name is that of the saved file. The first drawing is wide, and the second narrow. */
  record Figure(String name, String title, String caption, List<Drawing> drawings) {
    static Figure of(String name, String caption, IntFunction<Drawing> atWidth) {
      return new Figure(
          name, "", caption, List.of(atWidth.apply(Drawing.WIDE), atWidth.apply(Drawing.NARROW)));
    }

    Figure titled(String title) {
      return new Figure(name, title, caption, drawings);
    }
  }

  record Methods(String paragraph, List<String> command, String repeatability, List<Fact> facts) {}

  record Fact(String label, String value) {}

  public void write(Writer out) throws IOException {
    String style = resource("report.css");
    String script = resource("report.js");
    try {
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .withEscaper(text -> Escapers.HTML.escape(Wording.printable(text)))
          .withLoader(name -> new StringReader(resource(name + ".mustache")))
          .compile(resource("page.mustache"))
          .execute(
              Map.of(
                  "page",
                  this,
                  "style",
                  style,
                  "styleHash",
                  hash(style),
                  "script",
                  script,
                  "scriptHash",
                  hash(script)),
              out);
    } catch (MustacheException e) {
      // A full disk must reach the caller as such, since the caller then saves elsewhere.
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** The page's policy allows the style and the script with these digests, and no other. */
  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
