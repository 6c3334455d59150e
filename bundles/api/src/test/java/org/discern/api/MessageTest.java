package org.discern.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;

class MessageTest {
  private static final Message.Spelling BRACKETS =
      new Message.Spelling() {
        @Override
        public String option(String name, String value) {
          return "[" + name + "|" + value + "]";
        }

        @Override
        public String command(String name) {
          return "<" + name + ">";
        }
      };

  private static final Message HINT =
      Message.of(
          "Pass ",
          Message.option("alpha", 2),
          " or ",
          Message.option("cap-demand"),
          " to ",
          Message.command("select"),
          ".");

  @Test
  void aFrontEndSpellsOptionsAndCommands() {
    assertThat(HINT.spell(BRACKETS)).isEqualTo("Pass [alpha|2] or [cap-demand|] to <select>.");
  }

  @Test
  void theNeutralTextNamesNoFrontEnd() {
    assertThat(HINT).hasToString("Pass `alpha=2` or `cap-demand` to select.");
  }

  @Test
  void aMessageWithinAnotherKeepsItsData() {
    assertThat(Message.of("Fold ", 3, ": ", HINT).spell(BRACKETS))
        .isEqualTo("Fold 3: " + HINT.spell(BRACKETS));
  }

  @Test
  void textThatLooksLikeAnOptionStaysText() {
    String name = "`alpha=2` --alpha 'discern select' %s {0}";
    assertThat(Message.of(name).spell(BRACKETS)).isEqualTo(name);
  }

  @Test
  void anExceptionKeepsItsDataWhenSerialized() throws IOException, ClassNotFoundException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(DiscernException.input("No set. ", HINT));
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      DiscernException copy = (DiscernException) in.readObject();
      assertThat(copy).hasMessage("No set. " + HINT);
      assertThat(copy.text().spell(BRACKETS)).isEqualTo("No set. " + HINT.spell(BRACKETS));
    }
  }
}
