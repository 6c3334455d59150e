package org.discern.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.discern.internal.report.PageSize;
import org.discern.report.chart.Canvas;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.KeyFigure;
import org.discern.report.document.Listing;
import org.junit.jupiter.api.Test;

class RenderersTest {
  private final StringWriter out = new StringWriter();

  private static void fill(Document doc) {
    doc.gap();
    doc.fact("Table", "<t>");
    doc.title("try", "t.csv", "A headline");
    doc.figure(KeyFigure.of("A longer label", doc.notation().score(0.5), "a remark"));
    doc.gap();
    doc.heading("rows", "Rows", "Some rows");
    doc.gap();
    doc.paragraph(doc.notation().text("α of %s is %s.", "TNFα", 1200));
    doc.detail("A detail.");
    doc.chart(
        "chart",
        "A caption.",
        width -> {
          assertThat(doc.isPage()).isTrue();
          return new Canvas(width).finish(10);
        });
    Listing<String> table =
        Listing.of(
            "rows",
            List.of("=a"),
            List.of(
                Column.of("Name", name -> name),
                Column.of("Empty", name -> ""),
                Column.<String>of("Short", name -> "s").inText(),
                Column.whole("Length", String::length, doc.notation()).onPage()));
    doc.table(table);
    doc.warning("Beware.");
    doc.gap();
    doc.data(() -> table);
  }

  @Test
  void textAlignsFactsAndSpellsOutSymbolsButNotInNames() throws IOException {
    TextRenderer.write(RenderersTest::fill, PageSize.UNLIMITED, out);

    assertThat(out)
        .hasToString(
            """
        Table           <t>
        A longer label  0.500 (a remark)

        alpha of TNFα is 1200.
        Name  Short
        =a    s
        """);
  }

  @Test
  void aPagePutsFiguresAndWarningsFirstAndTheInputLast() throws IOException {
    HtmlRenderer.write(RenderersTest::fill, out);

    assertThat(out.toString())
        .containsSubsequence(
            "<title>t.csv – Discern try</title>",
            "50.0%",
            "A remark.",
            "Beware.",
            "<h2>Some rows</h2>",
            "<p>α of TNFα is 1,200. A detail.</p>",
            "A caption.",
            "<td data-key=\"2.0\">2</td>",
            "<dd>&lt;t&gt;</dd>")
        .doesNotContain(">Empty<", ">Short<");
  }

  @Test
  void csvKeepsEveryColumnAndHasNoFormula() throws IOException {
    CsvRenderer.write(RenderersTest::fill, out);

    assertThat(out).hasToString("Name,Empty,Short,Length\n'=a,,s,2\n");
  }

  @Test
  void aPageListsOnlyTheFirstRowsOfAHugeTableAndSaysSo() throws IOException {
    StringWriter page = new StringWriter();

    HtmlRenderer.write(
        doc -> {
          doc.title("apply", "t.csv", "Predictions");
          doc.table(
              Listing.of(
                      "samples",
                      Listing.indices(20_001),
                      List.of(Column.<Integer>of("Sample", row -> "cell" + row)))
                  .cut(Listing.ALL_AS_CSV));
        },
        page);

    assertThat(page.toString())
        .contains("cell19999", "first 20,000 of 20,001 samples")
        .doesNotContain("cell20000");
  }
}
