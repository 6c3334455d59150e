package org.discern.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.discern.api.DiscernException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** From a command line to the command that it asks for. */
final class Grammar {
  private static final String PROGRAM = "discern";
  private static final double MOST_SECONDS = 1e9;

  @Command(
      name = PROGRAM,
      customSynopsis = "discern COMMAND [OPTIONS]",
      description = {
        "",
        "Finds the smallest set of features in which any two samples of different classes differ in"
            + " at least alpha and any two of one class agree in at least beta, and proves how good"
            + " it is.",
        ""
      },
      commandListHeading = "%nCommands:%n",
      footer = {
        "",
        "Start with 'discern select TABLE'. 'discern COMMAND --help' lists a command's options.",
        "",
        "Exit codes:",
        "    0  a result, proved or not",
        "    1  verify found a fault, or the program failed",
        "    2  wrong usage or unreadable input",
        "    3  no set meets the demands",
        "    4  a limit was reached before any set was found",
        "  130  interrupted, after printing and saving the best set so far"
      })
  static final class Overview {
    @Mixin final HelpOptions help = new HelpOptions();
  }

  private Grammar() {}

  /**
   * Reads the arguments. Only the model of the command that they name is built, since picocli's
   * reflection is a large part of the start-up time.
   *
   * @throws ParameterException if they are wrong
   */
  static Subcommand parse(List<String> arguments, Front front) {
    if (arguments.isEmpty()) {
      return session -> {
        session.printError(usage(overview(), session));
        return ExitCode.USAGE;
      };
    }
    String name = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    if (name.equals("help")) {
      return parse(rest.isEmpty() ? List.of("--help") : List.of(rest.get(0), "--help"), front);
    }
    boolean known = front.commands().contains(name);
    CommandLine line = known ? model(name, front).setCommandName(front.spell(name)) : overview();
    ParseResult parsed = line.parseArgs((known ? rest : List.of(name)).toArray(new String[0]));
    if (parsed.isUsageHelpRequested()) {
      return session -> session.print(usage(line, session));
    }
    if (parsed.isVersionHelpRequested()) {
      return session -> session.print(PROGRAM + " " + session.services().version() + "\n");
    }
    if (!known) {
      throw new UnmatchedArgumentException(line, List.of(name));
    }
    return line.getCommand();
  }

  /** What is wrong with a command line, and the way out. */
  static String explain(ParameterException mistake, Front front) {
    CommandLine line = mistake.getCommandLine();
    String message = String.valueOf(mistake.getMessage());
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (front.lacks(word) && (word.startsWith("-") || line.getCommand() instanceof Overview)) {
        return "'"
            + word
            + "' works only in Karaf's shell, where jobs and defaults outlive a command.\n"
            + "Start bin/karaf, and type "
            + (word.startsWith("-") ? "discern:select TABLE " + word : Front.SHELL.spell(word))
            + ".";
      }
      if (line.getCommand() instanceof Overview) {
        return "'"
            + word
            + "' is not a command.\nBegin with one of "
            + String.join(", ", front.commands())
            + ", or see 'discern --help'.";
      }
      List<String> near = unmatched.isUnknownOption() ? unmatched.getSuggestions() : List.of();
      message =
          (unmatched.isUnknownOption() ? "unknown option '" : "one argument too many: '")
              + word
              + "'"
              + (near.isEmpty() ? "" : " (similar: " + String.join(", ", near) + ")");
    }
    return Character.toLowerCase(message.charAt(0))
        + message.substring(1)
        + ".\nSee '"
        + line.getCommandName()
        + " --help'.";
  }

  /** A fresh model of one of the front's commands. */
  static CommandLine model(String name, Front front) {
    if (name.equals("select") && front == Front.SHELL) {
      SelectCommand select = new SelectCommand();
      return configured(
          CommandSpec.forAnnotatedObject(select)
              .addMixin("background", CommandSpec.forAnnotatedObject(select.background)));
    }
    return configured(
        switch (name) {
          case "select" -> new SelectCommand();
          case "inspect" -> new InspectCommand();
          case "discretize" -> new DiscretizeCommand();
          case "alternatives" -> new AlternativesCommand();
          case "sweep" -> new SweepCommand();
          case "evaluate" -> new EvaluateCommand();
          case "apply" -> new ApplyCommand();
          case "export" -> new ExportCommand();
          case "verify" -> new VerifyCommand();
          case "plugins" -> new PluginsCommand();
          case "jobs" -> new JobsCommand();
          case "result" -> new ResultCommand();
          case "cancel" -> new CancelCommand();
          case "use" -> new UseCommand();
          default -> throw new IllegalArgumentException("no command " + name);
        });
  }

  private static CommandLine overview() {
    CommandLine overview = configured(new Overview());
    for (String name : Front.COMMAND_LINE.commands()) {
      overview.addSubcommand(name, model(name, Front.COMMAND_LINE));
    }
    return overview;
  }

  private static CommandLine configured(Object command) {
    CommandLine line = new CommandLine(command);
    line.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    // A name may begin with @, and is never a file of more arguments.
    return line.setExpandAtFiles(false)
        .setUsageHelpLongOptionsMaxWidth(24)
        .registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE))
        .registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE))
        .registerConverter(Duration.class, Grammar::seconds);
  }

  private static String usage(CommandLine line, Session session) {
    line.setUsageHelpWidth(Math.max(60, Math.min(100, session.page().width())));
    return session.front().respell(line.setSeparator(" ").getUsageMessage(Help.Ansi.OFF));
  }

  static void requireRange(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw DiscernException.input(
          option
              + " must be "
              + (value < least ? "at least " + least : "at most " + most)
              + ", not "
              + value
              + ".");
    }
  }

  /** A whole number, which may be written as 1e6. */
  private static long whole(String text, long most) {
    try {
      long number = new BigDecimal(text).longValueExact();
      if (number > most || number < -most - 1) {
        throw new TypeConversionException("'" + text + "' is out of range");
      }
      return number;
    } catch (NumberFormatException | ArithmeticException e) {
      throw new TypeConversionException("'" + text + "' is not a whole number up to " + most);
    }
  }

  private static Duration seconds(String text) {
    try {
      double seconds = Math.min(new BigDecimal(text).doubleValue(), MOST_SECONDS);
      return Duration.ofNanos(Math.round(seconds * 1e9));
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          "'" + text + "' is not a number of seconds, such as 30 or 0.5");
    }
  }
}
