package org.discern.audit.panels;

import org.discern.api.table.Table;
import org.discern.audit.AuditLog;
import org.discern.audit.DigestAudit;
import org.discern.commands.command.Auditor;
import org.discern.internal.report.Findings;
import org.discern.internal.report.Saved;
import org.discern.panel.result.SavedPanel;
import org.discern.panel.result.SavedRegression;
import org.osgi.service.component.annotations.Component;

/**
 * Audits a panel: that it meets its request, its losses, and the bound that its certificate shows.
 * Time and memory are linear in the table.
 */
@Component
public final class PanelAuditor implements Auditor {
  @Override
  public String kind() {
    return SavedPanel.KIND;
  }

  @Override
  public Findings audit(Saved saved, Table table) {
    AuditLog log = new AuditLog();
    DigestAudit.check(saved.checksumHolds(), saved.origin(), table, log);
    if (saved instanceof SavedRegression regression) {
      RegressionAudit.check(regression, table, log);
    } else {
      PanelAudit.check((SavedPanel) saved, table, log);
    }
    return log.findings();
  }
}
