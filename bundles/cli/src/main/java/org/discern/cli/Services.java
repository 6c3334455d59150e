package org.discern.cli;

import java.util.Map;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.table.TableImporter;
import org.discern.internal.audit.Auditor;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.report.Reports;

/** What the commands work with. */
record Services(
    TableImporter importer,
    FeatureSelector selector,
    SelectionEngine engine,
    Reports reports,
    Auditor auditor,
    Evaluator evaluator,
    String version) {
  /** The versions that a saved result records. */
  Map<String, String> versions() {
    return Map.of("discern", version, "java", Runtime.version().toString());
  }
}
