package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.document.Document;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.render.CsvRenderer;
import org.discern.report.render.HtmlRenderer;
import org.discern.report.render.TextRenderer;

/** Makes reports from what fills their document and from their JSON. Each runs only on demand. */
public final class Formats {
  private Formats() {}

  public static Report plain(Consumer<Document> content, Supplier<JsonObject> json) {
    return new Plain(content, json);
  }

  /** The document must have data. */
  public static Report.Tabular tabular(Consumer<Document> content, Supplier<JsonObject> json) {
    return new WithCsv(content, json);
  }

  /** The document must have data and a title. */
  public static Report.Illustrated illustrated(
      Consumer<Document> content, Supplier<JsonObject> json) {
    return new WithHtml(content, json);
  }

  private static class Plain implements Report {
    final Consumer<Document> content;
    private final Supplier<JsonObject> json;

    Plain(Consumer<Document> content, Supplier<JsonObject> json) {
      this.content = content;
      this.json = json;
    }

    @Override
    public void text(Writer out, PageSize size) throws IOException {
      TextRenderer.write(content, size, out);
    }

    @Override
    public void json(Writer out) throws IOException {
      Json.write(json.get(), out);
    }
  }

  /** A report with a table, to extend with further formats. */
  public static class WithCsv extends Plain implements Report.Tabular {
    protected WithCsv(Consumer<Document> content, Supplier<JsonObject> json) {
      super(content, json);
    }

    @Override
    public void csv(Writer out) throws IOException {
      CsvRenderer.write(content, out);
    }
  }

  private static final class WithHtml extends WithCsv implements Report.Illustrated {
    WithHtml(Consumer<Document> content, Supplier<JsonObject> json) {
      super(content, json);
    }

    @Override
    public void html(Writer out) throws IOException {
      HtmlRenderer.write(content, out);
    }
  }
}
