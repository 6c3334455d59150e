package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.discern.internal.engine.Formulation;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.csv.CsvTable;
import org.discern.report.html.HtmlPage;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.program.LpFile;
import org.discern.report.program.MpsFile;
import org.discern.report.text.TextPage;

/**
 * Reports that are put together from a function for each medium, which runs only if that medium is
 * asked for.
 */
final class Formats {
  private Formats() {}

  static class Basic implements Report {
    private final Consumer<TextPage> text;
    private final Supplier<JsonObject> json;

    Basic(Consumer<TextPage> text, Supplier<JsonObject> json) {
      this.text = text;
      this.json = json;
    }

    @Override
    public void text(Writer out, PageSize size) throws IOException {
      TextPage page = new TextPage(size);
      text.accept(page);
      out.write(page.toString());
    }

    @Override
    public void json(Writer out) throws IOException {
      Json.write(json.get(), out);
    }
  }

  static class WithCsv extends Basic implements Report.Tabular {
    private final Supplier<CsvTable> csv;

    WithCsv(Consumer<TextPage> text, Supplier<JsonObject> json, Supplier<CsvTable> csv) {
      super(text, json);
      this.csv = csv;
    }

    @Override
    public void csv(Writer out) throws IOException {
      csv.get().write(out);
    }
  }

  static final class WithHtml extends WithCsv implements Report.Illustrated {
    private final Supplier<HtmlPage> html;

    WithHtml(
        Consumer<TextPage> text,
        Supplier<JsonObject> json,
        Supplier<CsvTable> csv,
        Supplier<HtmlPage> html) {
      super(text, json, csv);
      this.html = html;
    }

    @Override
    public void html(Writer out) throws IOException {
      html.get().write(out);
    }
  }

  static final class WithProgram extends WithCsv implements Report.Program {
    private final Formulation program;

    WithProgram(
        Consumer<TextPage> text,
        Supplier<JsonObject> json,
        Supplier<CsvTable> csv,
        Formulation program) {
      super(text, json, csv);
      this.program = program;
    }

    @Override
    public void lp(Writer out) throws IOException {
      new LpFile(program, out).write();
    }

    @Override
    public void mps(Writer out) throws IOException {
      new MpsFile(program, out, MpsFile.MOST_BITS).write();
    }
  }
}
