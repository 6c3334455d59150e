package org.discern.report.render;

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
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.discern.report.document.Document;
import org.discern.report.wording.Wording;

/** Writes a document that has a title as one page, which needs no other file. */
public final class HtmlRenderer {
  private HtmlRenderer() {}

  public static void write(Consumer<Document> content, Writer out) throws IOException {
    Document document = new Document(Document.Medium.PAGE);
    content.accept(document);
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
                  PageLayout.of(document.blocks()),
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
    try (InputStream in =
        Objects.requireNonNull(HtmlRenderer.class.getResourceAsStream(name), name)) {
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
