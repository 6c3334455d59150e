package org.discern.internal.audit;

import java.util.List;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Table;
import org.discern.internal.report.Findings;
import org.discern.internal.report.SavedPanel;
import org.discern.internal.report.SavedResult;
import org.osgi.annotation.versioning.ProviderType;

/** Checks a saved result in plain code that shares nothing with the solver. Thread-safe. */
@ProviderType
public interface Auditor {
  /**
   * Checks every claim that can be checked without a search. Whatever is wrong with the result is a
   * fault and never an exception: a checksum that fails and a table with another digest too.
   *
   * @param table the table, read again with the saved read options
   * @param candidates the table, discretized again with the saved request
   */
  Findings audit(SavedResult result, Table table, DiscreteTable candidates);

  /**
   * How the result's own file is now read otherwise than the result records, in full sentences.
   * Empty if nothing has changed, and if the table is of another file.
   */
  List<String> readingChanges(SavedResult result, Table table);

  /**
   * Checks a panel likewise: that it meets its request, its losses, and the bound that its
   * certificate shows. Time and memory are linear in the table.
   *
   * @param table the table, read again with the saved read options
   */
  Findings audit(SavedPanel saved, Table table);
}
