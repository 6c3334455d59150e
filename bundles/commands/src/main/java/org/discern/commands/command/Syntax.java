package org.discern.commands.command;

import java.util.ArrayList;
import java.util.List;
import org.discern.api.Message;
import org.discern.commands.output.ResultOutput;
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.discern.internal.option.ReadingOptions;

/** A command's parameters, options and help. All lists are in the order of the help. */
public final class Syntax {
  private final String summary;
  private final List<Option<?>> parameters = new ArrayList<>();
  private final List<Option<?>> options = new ArrayList<>();
  private final List<Option<?>> shellOptions = new ArrayList<>();
  private final List<Message> footer = new ArrayList<>();
  private final List<Option<?>> typedOptions = new ArrayList<>();
  private int required;
  private boolean readsTable;

  public Syntax(String summary) {
    this.summary = summary;
  }

  public Syntax parameter(Option<?> parameter) {
    required++;
    return optionalParameter(parameter);
  }

  public Syntax optionalParameter(Option<?> parameter) {
    parameters.add(parameter);
    return this;
  }

  /** Adds the parameter TABLE, and all options for reading it. */
  public Syntax table() {
    readsTable = true;
    return parameter(ReadingOptions.TABLE).options(ReadingOptions.CONTENT);
  }

  public Syntax option(Option<?> option) {
    options.add(option);
    return this;
  }

  public Syntax options(List<Option<?>> group) {
    options.addAll(group);
    return this;
  }

  /** Adds an option that needs a process that outlives the command. */
  public Syntax shellOption(Option<?> option) {
    shellOptions.add(option);
    return this;
  }

  /** Marks options as for a command line alone. */
  public Syntax notCallable(Option<?>... typed) {
    typedOptions.addAll(List.of(typed));
    return this;
  }

  /**
   * The parameters and options that a program may give. It gets the report itself, and so names no
   * output.
   */
  public List<Option<?>> callable() {
    List<Option<?>> all = new ArrayList<>(parameters);
    all.addAll(optionsIn(Frontend.COMMAND_LINE));
    all.removeAll(ResultOutput.OPTIONS);
    all.removeAll(typedOptions);
    return all;
  }

  /** Adds a paragraph below the options, which is {@link Message#of} the parts. */
  public Syntax note(Object... parts) {
    footer.add(Message.of("\n", Message.of(parts)));
    return this;
  }

  /** Adds examples below the options, each given by what follows the command's name. */
  public Syntax examples(Command command, String... arguments) {
    note(arguments.length == 1 ? "Example:" : "Examples:");
    for (String example : arguments) {
      footer.add(
          Message.of("  ", Message.command(command.name()), example.isEmpty() ? "" : " ", example));
    }
    return this;
  }

  public String summary() {
    return summary;
  }

  public List<Option<?>> parameters() {
    return List.copyOf(parameters);
  }

  /** How many of the first parameters must be given. */
  public int requiredParameters() {
    return required;
  }

  /** The options in a front end, with those for output, which every command has. */
  public List<Option<?>> optionsIn(Frontend frontend) {
    List<Option<?>> all = new ArrayList<>(options);
    all.addAll(frontend == Frontend.SHELL ? shellOptions : List.of());
    all.addAll(readsTable ? ReadingOptions.FORMAT : List.of());
    all.addAll(ResultOutput.OPTIONS);
    return all;
  }

  public List<Message> footer() {
    return List.copyOf(footer);
  }
}
