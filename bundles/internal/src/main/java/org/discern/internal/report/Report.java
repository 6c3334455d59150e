package org.discern.internal.report;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;

/** What a command has to say, in each format. The writers are left open. */
@ProviderType
public interface Report {
  /** Writes text for people, with no control character but line ends. */
  void text(Writer out, PageSize page) throws IOException;

  void json(Writer out) throws IOException;

  /** A report that has a table at its heart. */
  @ProviderType
  interface Tabular extends Report {
    /** Writes the table, with no cell that a spreadsheet would take for a formula. */
    void csv(Writer out) throws IOException;
  }

  /** A report that has figures. */
  @ProviderType
  interface Illustrated extends Tabular {
    /** Writes one page that needs no other file, and in which the user's text is only text. */
    void html(Writer out) throws IOException;
  }

  /** A report on an integer program. Its table maps the variables to the features. */
  @ProviderType
  interface Program extends Tabular {
    /** Writes the program in the CPLEX LP format. */
    void lp(Writer out) throws IOException;

    /** Writes the program in free MPS. */
    void mps(Writer out) throws IOException;
  }
}
