package org.discern.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A text that may mention options and commands. It holds them as data, so that each front end can
 * spell them as its users type them. Immutable.
 *
 * <pre>{@code
 * Message.of("no column is called class. Name one with ", Message.option("class", "NAME"), ".")
 * }</pre>
 */
public final class Message implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How a front end writes options and commands. */
  @ConsumerType
  public interface Spelling {
    /** The value is empty for a switch, and where only the option is named. */
    String option(String name, String value);

    String command(String name);
  }

  private static final Spelling NEUTRAL =
      new Spelling() {
        @Override
        public String option(String name, String value) {
          return "`" + (value.isEmpty() ? name : name + "=" + value) + "`";
        }

        @Override
        public String command(String name) {
          return name;
        }
      };

  private enum Kind {
    TEXT,
    OPTION,
    COMMAND
  }

  private record Part(Kind kind, String text, String value) implements Serializable {}

  private final List<Part> parts;

  private Message(List<Part> parts) {
    this.parts = List.copyOf(parts);
  }

  /** Joins the parts. One that is no message is plain text, whatever it holds. */
  public static Message of(Object... parts) {
    List<Part> joined = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Message message) {
        joined.addAll(message.parts);
      } else {
        joined.add(new Part(Kind.TEXT, String.valueOf(part), ""));
      }
    }
    return new Message(joined);
  }

  /** An option, by the name that a saved result has for it, such as {@code cap-demand}. */
  public static Message option(String name) {
    return option(name, "");
  }

  /** An option with a value, or with a word that stands for one. */
  public static Message option(String name, Object value) {
    return new Message(List.of(new Part(Kind.OPTION, name, String.valueOf(value))));
  }

  /** A command, such as {@code inspect}. */
  public static Message command(String name) {
    return new Message(List.of(new Part(Kind.COMMAND, name, "")));
  }

  public String spell(Spelling spelling) {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      text.append(
          switch (part.kind()) {
            case TEXT -> part.text();
            case OPTION -> spelling.option(part.text(), part.value());
            case COMMAND -> spelling.command(part.text());
          });
    }
    return text.toString();
  }

  /** The text for a program's log, in which an option reads {@code `class=NAME`}. */
  @Override
  public String toString() {
    return spell(NEUTRAL);
  }
}
