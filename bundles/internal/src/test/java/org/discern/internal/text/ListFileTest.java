package org.discern.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.discern.api.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListFileTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void readsEachEncodingThatATableMayHave(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "Gr\u00f6\u00dfe\r\ncaf\u00e9";

    assertThat(read(text.getBytes(Charset.forName(charset))).lines())
        .extracting(ListFile.Line::text)
        .containsExactly("Gr\u00f6\u00dfe", "caf\u00e9");
  }

  @Test
  void refusesNamesInTwoEncodings() {
    assertThatThrownBy(() -> read("caf\303\251\ncaf\351\n".getBytes(ISO_8859_1)))
        .hasMessageContainingAll("line 2", "Save the file in UTF-8");
  }

  private ListFile read(byte[] bytes) throws IOException {
    return ListFile.read(
        Message.of("list"), Files.write(folder.resolve("list"), bytes), name -> false);
  }
}
