package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.content.Wording;
import org.discern.report.json.Json;
import org.discern.report.text.TextPage;

/** What an audit found, with its conclusion last. */
record VerificationReport(List<String> checked, List<String> restsOnSearch, List<String> faults)
    implements Report {

  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    section(page, "Checked here", checked);
    section(page, "Rests on the search, and is not checked here", restsOnSearch);
    section(page, "Faults", faults);
    if (!faults.isEmpty()) {
      page.paragraph("NOT VERIFIED: " + Wording.count(faults.size(), "fault") + ".");
    } else if (restsOnSearch.isEmpty()) {
      page.paragraph("Verified. Nothing rests on the search.");
    } else {
      page.paragraph("Verified, apart from what rests on the search.");
    }
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("verified", faults.isEmpty());
    document.put("checked", checked);
    document.put("restsOnSearch", restsOnSearch);
    document.put("faults", faults);
    Json.write(document, out);
  }

  private static void section(TextPage page, String heading, List<String> findings)
      throws IOException {
    if (!findings.isEmpty()) {
      page.paragraph(heading + ":");
      for (String finding : findings) {
        page.hanging("  - ", finding);
      }
      page.blank();
    }
  }
}
