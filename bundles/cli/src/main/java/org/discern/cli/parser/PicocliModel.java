package org.discern.cli.parser;

import java.util.List;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.commands.command.Command;
import org.discern.commands.command.Syntax;
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ValueType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/**
 * Builds picocli's model of a command from its {@link Syntax}, which is quicker than reflection.
 */
final class PicocliModel {
  private PicocliModel() {}

  /** A fresh model, which one command line may fill. */
  static CommandLine of(Command command, Frontend frontend) {
    Syntax syntax = command.syntax();
    CommandSpec spec = CommandSpec.create().name(frontend.command(command.name()));
    List<Option<?>> parameters = syntax.parameters();
    for (int index = 0; index < parameters.size(); index++) {
      Option<?> parameter = parameters.get(index);
      boolean required = index < syntax.requiredParameters();
      PositionalParamSpec.Builder builder =
          PositionalParamSpec.builder()
              .index(parameter.isList() ? index + "..*" : Integer.toString(index))
              .arity((required ? "1.." : "0..") + (parameter.isList() ? "*" : "1"))
              .required(required);
      spec.addPositional(describe(builder, parameter, frontend).build());
    }
    for (Option<?> option : syntax.optionsIn(frontend)) {
      spec.addOption(describe(OptionSpec.builder("--" + option.name()), option, frontend).build());
    }
    spec.usageMessage()
        .description(syntax.summary())
        .footer(
            syntax.footer().stream().map(line -> format(line, frontend)).toArray(String[]::new));
    return withHelp(spec);
  }

  /** The model of {@code discern} itself, whose help lists the commands. */
  static CommandLine overview(List<Command> commands, Frontend frontend) {
    CommandSpec spec = CommandSpec.create().name("discern");
    spec.usageMessage()
        .customSynopsis("discern COMMAND [OPTIONS]")
        .description(
            "",
            "Finds the smallest set of features in which any two samples of different classes differ in"
                + " at least alpha and any two of one class agree in at least beta, and proves how good"
                + " it is.",
            "")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "Start with '"
                + frontend.command("select")
                + " TABLE'. 'discern COMMAND --help' lists a command's options.",
            "",
            "Exit codes:",
            "    0  a result, proved or not",
            "    1  verify found a fault or, with --strict, took a claim on trust; or the program failed",
            "    2  wrong usage or unreadable input",
            "    3  no set meets the demands",
            "    4  a limit was reached before any set was found",
            "  130  interrupted, after printing and saving the best set so far");
    for (Command command : commands) {
      CommandSpec entry = CommandSpec.create();
      entry.usageMessage().description(command.syntax().summary());
      spec.addSubcommand(command.name(), entry);
    }
    return withHelp(spec);
  }

  static String usage(CommandLine line, int width) {
    line.setUsageHelpWidth(Math.max(60, Math.min(100, width)));
    return line.setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
  }

  /** The declaration behind a part of a model; null for {@code --help} and {@code --version}. */
  static @Nullable Option<?> declaration(ArgSpec argument) {
    return argument.converters().length > 0
            && argument.converters()[0] instanceof Converter converter
        ? converter.option()
        : null;
  }

  /**
   * The values that were given.
   *
   * @throws DiscernException if one is out of range
   */
  static OptionValues values(ParseResult parsed) {
    OptionValues values = OptionValues.NONE;
    for (ArgSpec argument : parsed.matchedArgs()) {
      Option<?> option = declaration(argument);
      if (option != null) {
        Object value = argument.getValue();
        // Commas alone split into nothing, which would read as an option that was not given.
        if (value instanceof List<?> items && items.isEmpty()) {
          throw DiscernException.input(option.mention(), " needs at least one value.");
        }
        values = values.with(option, value);
      }
    }
    return values;
  }

  private static OptionSpec.Builder describe(
      OptionSpec.Builder builder, Option<?> option, Frontend frontend) {
    if (option.type() == ValueType.FLAG) {
      builder.initialValue(false);
    } else {
      builder.paramLabel(option.label());
    }
    // Names are split later, since only the table tells which of them hold a comma.
    if (option.form() == Option.Form.COMMA_SEPARATED && option.type() != ValueType.TEXT) {
      builder.splitRegex(",");
    }
    return builder
        .type(option.isList() ? List.class : option.type().javaType())
        .auxiliaryTypes(option.type().javaType())
        .converters(new Converter(option))
        .description(format(option.help(), frontend));
  }

  // picocli does not export the builders' common type.
  private static PositionalParamSpec.Builder describe(
      PositionalParamSpec.Builder builder, Option<?> parameter, Frontend frontend) {
    return builder
        .paramLabel(parameter.label())
        .type(parameter.isList() ? List.class : parameter.type().javaType())
        .auxiliaryTypes(parameter.type().javaType())
        .converters(new Converter(parameter))
        .description(format(parameter.help(), frontend));
  }

  /** picocli takes each text of the help as a format string. */
  private static String format(Message text, Frontend frontend) {
    return text.spell(frontend).replace("%", "%%").replace("\n", "%n");
  }

  private static CommandLine withHelp(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("--version").versionHelp(true).description("Show the version.").build());
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
    // A name may begin with @, and is never a file of more arguments.
    return new CommandLine(spec).setExpandAtFiles(false);
  }

  private record Converter(Option<?> option) implements ITypeConverter<Object> {
    @Override
    public @Nullable Object convert(String text) {
      try {
        return option.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
