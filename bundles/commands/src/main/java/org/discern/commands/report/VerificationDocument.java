package org.discern.commands.report;

import java.util.List;
import org.discern.internal.report.Findings;
import org.discern.report.document.Document;
import org.discern.report.wording.Wording;

/** What an audit found, with its conclusion last. */
record VerificationDocument(Document doc, Findings findings) {
  void write() {
    section("Checked here", findings.checked());
    section("Rests on the search, and is not checked here", findings.restsOnSearch());
    section("Not rechecked", findings.notRechecked());
    section("Faults", findings.faults());
    if (!findings.faults().isEmpty()) {
      doc.paragraph("NOT VERIFIED: " + Wording.count(findings.faults().size(), "fault") + ".");
    } else if (findings.restsOnSearch().isEmpty()) {
      doc.paragraph("Verified. Nothing rests on the search.");
    } else {
      doc.paragraph("Verified, apart from what rests on the search.");
    }
  }

  private void section(String heading, List<String> sentences) {
    if (!sentences.isEmpty()) {
      doc.paragraph(heading + ":");
      sentences.forEach(sentence -> doc.item("  - ", sentence));
      doc.gap();
    }
  }
}
