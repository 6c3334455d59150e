package org.discern.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.discern.internal.command.Completion;
import org.discern.internal.command.ShellCommands;

/**
 * Completes one command's name and arguments. Karaf asks every command's completer about every
 * line.
 *
 * @param scoped whether the session is within the scope, where names go without it
 */
record TabCompleter(String name, String summary, boolean scoped, ShellCommands commands)
    implements Completer {
  @Override
  public void completeCandidates(Session session, CommandLine line, List<Candidate> candidates) {
    String fullName = Scope.NAME + ":" + name;
    String[] words = line.getArguments();
    int cursor = line.getCursorArgumentIndex();
    String word = Objects.requireNonNullElse(line.getCursorArgument(), "");
    String typed = word.substring(0, Math.min(word.length(), line.getArgumentPosition()));
    Stream<Candidate> offered = Stream.empty();
    if (cursor == 0) {
      boolean bare = scoped || session.resolveCommand(name).equals(fullName);
      offered =
          Stream.of(fullName, name)
              .filter(spelling -> spelling.equals(name) ? bare : !scoped)
              .map(spelling -> candidate("", spelling, summary));
    } else if (words.length > 0 && session.resolveCommand(words[0]).equals(fullName)) {
      List<String> before = new ArrayList<>(List.of(name));
      Arrays.stream(words)
          .limit(cursor)
          .skip(1)
          .map(FileNameCompleter::unquoted)
          .forEach(before::add);
      offered = arguments(commands.complete(before, typed), session.currentDir(), typed);
    }
    offered.filter(candidate -> candidate.value().startsWith(typed)).forEach(candidates::add);
  }

  private static Stream<Candidate> arguments(Completion completion, Path directory, String typed) {
    String lead = completion.lead();
    return Stream.concat(
        completion.words().entrySet().stream()
            .map(word -> candidate(lead, word.getKey(), word.getValue())),
        completion.files()
            ? FileNameCompleter.completing(directory, lead, typed.substring(lead.length())).stream()
            : Stream.empty());
  }

  private static Candidate candidate(String lead, String word, String about) {
    return new Candidate(lead + word, word, null, about.isEmpty() ? null : about, null, null, true);
  }

  @Override
  public int complete(Session session, CommandLine line, List<String> values) {
    List<Candidate> candidates = new ArrayList<>();
    completeCandidates(session, line, candidates);
    candidates.forEach(found -> values.add(found.value() + (found.complete() ? " " : "")));
    return candidates.isEmpty() ? -1 : line.getBufferPosition() - line.getArgumentPosition();
  }
}
