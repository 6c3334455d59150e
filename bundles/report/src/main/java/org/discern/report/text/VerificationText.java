package org.discern.report.text;

import java.util.List;
import org.discern.internal.report.Findings;
import org.discern.report.content.Wording;

/** What an audit found, with its conclusion last. */
public record VerificationText(TextPage page, Findings findings) {
  public void write() {
    section("Checked here", findings.checked());
    section("Rests on the search, and is not checked here", findings.restsOnSearch());
    section("Not rechecked", findings.notRechecked());
    section("Faults", findings.faults());
    if (!findings.faults().isEmpty()) {
      page.paragraph("NOT VERIFIED: " + Wording.count(findings.faults().size(), "fault") + ".");
    } else if (findings.restsOnSearch().isEmpty()) {
      page.paragraph("Verified. Nothing rests on the search.");
    } else {
      page.paragraph("Verified, apart from what rests on the search.");
    }
  }

  private void section(String heading, List<String> sentences) {
    if (!sentences.isEmpty()) {
      page.paragraph(heading + ":");
      sentences.forEach(sentence -> page.hanging("  - ", sentence));
      page.blank();
    }
  }
}
