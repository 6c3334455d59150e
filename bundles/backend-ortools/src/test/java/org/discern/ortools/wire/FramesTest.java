package org.discern.ortools.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FramesTest {
  private final ByteArrayOutputStream pipe = new ByteArrayOutputStream();

  @Test
  void skipsWhatIsPrintedBetweenFramesAndQuotesItAtTheEnd() throws IOException {
    print("presolving:\n");
    Frames.write(pipe, new byte[] {1, 2, 3});
    print("ÿ half a line");
    Frames.write(pipe, new byte[0]);
    print("out of memory\n");
    DataInputStream in = reading(pipe.toByteArray());

    assertThat(Frames.read(in)).containsExactly(1, 2, 3);
    assertThat(Frames.read(in)).isEmpty();
    assertThatThrownBy(() -> Frames.read(in)).hasMessage("it ended, printing: out of memory");
  }

  @Test
  void refusesAFrameThatWasPrintedInto() throws IOException {
    Frames.write(pipe, new byte[] {1, 2, 3});
    byte[] bytes = pipe.toByteArray();
    bytes[bytes.length - 2] = 'x';

    assertThatThrownBy(() -> Frames.read(reading(bytes))).hasMessageContaining("garbled");
  }

  private void print(String text) {
    pipe.writeBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  private static DataInputStream reading(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }
}
