package org.discern.internal.option;

import java.util.Arrays;
import java.util.List;
import org.discern.api.Message;

/**
 * A message as a list of texts, for JSON. It holds by turns a plain text, and either an option as
 * {@code name=value} or a command.
 */
public final class MarkedText {
  private static final String MARK = "\0\1\0";

  private static final Message.Spelling MARKING =
      new Message.Spelling() {
        @Override
        public String option(String name, String value) {
          return MARK + name + "=" + value + MARK;
        }

        @Override
        public String command(String name) {
          return MARK + name + MARK;
        }
      };

  private MarkedText() {}

  public static List<String> of(Message message) {
    return List.of(message.spell(MARKING).split(MARK, -1));
  }

  public static Message message(List<String> parts) {
    Object[] message = Arrays.copyOf(parts.toArray(), parts.size(), Object[].class);
    for (int i = 1; i < message.length; i += 2) {
      String[] halves = parts.get(i).split("=", 2);
      message[i] =
          halves.length == 2 ? Message.option(halves[0], halves[1]) : Message.command(halves[0]);
    }
    return Message.of(message);
  }
}
