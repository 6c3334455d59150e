package org.discern.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.importing.WhiteboardImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxReaderTest {
  private static final String TABLE = "id,x,class|u,1.5,A|v,2,B";
  private static final long HEAP = 1 << 22;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      id,x,class|u,1.5,A|v,2,B
      ,Title||,id,x,class|,u,1.5,A||,v,2,B,,
      id,x,class|u, 1;5,A|v,2,B
      id,class,x|u,A,<c><f>3/2</f><v>1.5</v></c>|v,B,2|,,7
      gene,u,v|x,1.5,2|class,A,B
      """)
  void readsOneTableHoweverItIsLaidOut(String rows) throws IOException {
    Table table = read(new Book().sheet("Data", rows).bytes(), ReadOptions.NONE);

    assertThat(table.samples().names()).containsExactly("u", "v");
    assertThat(table.samples().classNames()).containsExactly("A", "B");
    assertThat(table.features())
        .singleElement()
        .satisfies(x -> assertThat(x.values()).containsExactly(1.5, 2));
  }

  @Test
  void readsBackRandomNumbersExactly() throws IOException {
    double[] values =
        new Random(1).doubles(500).map(u -> u < 0.1 ? Double.NaN : Math.tan(20 * u)).toArray();
    String rows =
        Arrays.stream(values)
            .mapToObj(value -> "|s,A," + (Double.isNaN(value) ? "" : value))
            .collect(Collectors.joining());

    assertThat(
            read(new Book().sheet("Data", "id,class,x" + rows).bytes(), ReadOptions.NONE)
                .features()
                .get(0)
                .values())
        .containsExactly(values);
  }

  @Test
  void choosesAmongSheets(@TempDir Path folder) throws IOException {
    byte[] book =
        new Book()
            .sheet("Notes", "Read me")
            .sheet("Data", TABLE)
            .sheet("Design", "sample,group|v,P|u,Q")
            .bytes();
    ReadOptions design =
        ReadOptions.NONE
            .with(ReadOptions.LABELS, Files.write(folder.resolve("b.xlsx"), book).toString())
            .with(ReadOptions.LABELS_SHEET, "3");

    assertThat(read(book, ReadOptions.NONE).origin().assumptions().get("sheet"))
        .startsWith("Data (");
    assertThat(read(book, design.with(ReadOptions.SHEET, "data")).samples().label(0))
        .isEqualTo("Q");
    assertThatThrownBy(() -> read(book, ReadOptions.NONE.with(ReadOptions.SHEET, "Raw")))
        .hasMessageContaining("\"Notes\", \"Data\", \"Design\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      <0.01 => sheet "Data", row 4: "<0.01" in column B ("x") is no number
      <c t='e'><v>#DIV/0!</v></c> => row 4: "#DIV/0!" in column B ("x") is a spreadsheet's error
      <c s='1'><v>45000</v></c> => row 4: "2023-03-15" in column B ("x") is no number
      <c><f>A1</f></c> => row 4: the formula in B4 has no saved value
      <c><v>1</c> => row 3: the workbook is damaged after this row
      """)
  void namesTheCellAtFault(String cell, String cause) {
    assertThatThrownBy(
            () ->
                read(
                    new Book().sheet("Data", TABLE + "|w," + cell + ",B").bytes(),
                    ReadOptions.NONE))
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatWouldFillTheHeapBeforeParsingIt() {
    Book book = new Book().sheet("Data", TABLE);
    Map.of(
            "xl/worksheets/sheet1.xml",
            "<row/>".repeat(3 << 20),
            "xl/worksheets/long.xml",
            "7".repeat(2 << 20),
            "xl/worksheets/wide.xml",
            "<c/>".repeat(1 << 18),
            "xl/sharedStrings.xml",
            "<si/>".repeat(1 << 18))
        .forEach(
            (name, xml) -> {
              Map<String, String> whole = Map.copyOf(book.parts);
              book.parts.put(name, xml);
              assertThatThrownBy(() -> read(book.bytes(), ReadOptions.NONE))
                  .hasMessageFindingMatch(
                      "more than its limit|larger than Excel allows|does not fit");
              book.parts.clear();
              book.parts.putAll(whole);
            });
  }

  @Test
  void damageToTheZipIsRefusedOrHarmless() throws IOException {
    byte[] whole = new Book().sheet("Data", TABLE).bytes();
    int refused = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      byte[] file =
          seed % 5 == 0 ? Arrays.copyOf(whole, random.nextInt(1, whole.length)) : whole.clone();
      file[random.nextInt(file.length)] = (byte) random.nextInt(256);
      try {
        assertThat(read(file, ReadOptions.NONE).features().get(0).values()).containsExactly(1.5, 2);
      } catch (DiscernException e) {
        assertThat(e)
            .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.INPUT)
            .hasMessageContaining("t.xlsx");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(250);
  }

  @Test
  void damageToTheXmlGivesATableOrAnInputError() throws IOException {
    int refused = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Book book = new Book().sheet("Data", TABLE);
      book.parts.replaceAll(
          (name, xml) ->
              new StringBuilder(xml).deleteCharAt(random.nextInt(xml.length())).toString());
      try {
        assertThat(read(book.bytes(), ReadOptions.NONE).features()).hasSize(1);
      } catch (DiscernException e) {
        assertThat(e)
            .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.INPUT)
            .hasMessageContaining("t.xlsx");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(150);
  }

  private static Table read(byte[] file, ReadOptions options) {
    return new WhiteboardImporter(List.of(new XlsxReader()), HEAP)
        .read(new ByteArrayInputStream(file), "t.xlsx", options);
  }
}
