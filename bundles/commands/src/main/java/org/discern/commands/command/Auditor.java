package org.discern.commands.command;

import java.nio.file.Path;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Table;
import org.discern.internal.report.Findings;
import org.discern.internal.report.Saved;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Checks saved results of one kind, in plain code that shares nothing with their solver.
 * Thread-safe.
 */
@ConsumerType
public interface Auditor {
  /** See {@link ResultKind#name}. */
  String kind();

  /**
   * Checks every claim that can be checked without a search. Whatever is wrong with the result is a
   * fault and never an exception: a checksum that fails and a table with another digest too.
   *
   * @param table read again with the saved options
   */
  Findings audit(Saved saved, Table table);

  /** The same, with the file of a proof if one is given. Only some kinds have such files. */
  default Findings audit(Saved saved, Table table, Optional<Path> proof) {
    if (proof.isPresent()) {
      throw DiscernException.input(
          "a result of '",
          Message.command(kind()),
          "' has no file with its proof. Leave out ",
          Message.option("proof"),
          ".");
    }
    return audit(saved, table);
  }
}
