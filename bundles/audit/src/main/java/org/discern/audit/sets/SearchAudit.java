package org.discern.audit.sets;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.audit.AuditLog;
import org.discern.audit.proof.Claim;
import org.discern.audit.proof.Flaw;
import org.discern.audit.proof.ProofChecker;
import org.discern.engine.result.SearchProof;

/** Checks the part of a bound that rests on a search, by its certificate if there is one. */
final class SearchAudit {
  private static final String HEADER = "discern proof 1";

  private final PlainProblem problem;
  private final AuditLog log;
  private final Optional<Path> file;
  private final List<Claim> inFile = new ArrayList<>();

  /** Checks the whole file at once. */
  SearchAudit(PlainProblem problem, Optional<Path> file, AuditLog log) {
    this.problem = problem;
    this.log = log;
    this.file = file;
    file.ifPresent(this::read);
  }

  private void read(Path path) {
    try (BufferedReader in = Files.newBufferedReader(path, StandardCharsets.ISO_8859_1)) {
      if (!HEADER.equals(in.readLine())) {
        throw DiscernException.input(
            path + " does not begin with '" + HEADER + "'. Give the file that ",
            Message.command("select"),
            " saved with ",
            Message.option("proof"),
            ", unpacked.");
      }
      inFile.addAll(ProofChecker.check(problem, in.lines().iterator(), 2));
    } catch (Flaw flaw) {
      log.fault(
          "The proof in %s does not hold for this result: %s.".formatted(path, flaw.getMessage()));
    } catch (IOException | UncheckedIOException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          "cannot read the proof " + path + ". Check its name and folder.",
          e);
    }
  }

  /**
   * Checks one bound.
   *
   * @param claim the words for what is needed
   * @param trusted the words for it if there is no certificate
   */
  void check(String name, SearchProof proof, Claim needed, String claim, String trusted) {
    List<Claim> proved = new ArrayList<>(inFile);
    try {
      proved.addAll(ProofChecker.check(problem, proof.steps().iterator(), 1));
    } catch (Flaw flaw) {
      log.fault(
          "The certificate of the bound on %s does not hold: %s."
              .formatted(name, flaw.getMessage()));
      return;
    }
    if (proved.stream().anyMatch(each -> each.implies(needed, problem.features()))) {
      log.checked("By the certificate of the search, in exact arithmetic, " + claim + ".");
    } else if (!proof.steps().isEmpty() || (proof.file().isPresent() && file.isPresent())) {
      log.fault("The certificate of the bound on %s does not show that %s.".formatted(name, claim));
    } else {
      log.restsOnSearch(
          trusted
              + proof
                  .file()
                  .map(
                      saved -> " Its certificate was saved in " + saved + ": give that to --proof.")
                  .orElse(""));
    }
  }
}
