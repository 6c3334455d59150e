package org.discern.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.discern.xlsx.Book.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxReaderTest {
  private static final String TABLE = "id,x,class|u,1.5,A|v,2,B";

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
      <c><f>A1</f><v/></c> => row 4: the formula in B4 has no saved value
      <c t='n'><f>A1</f><v> </v></c> => row 4: the formula in B4 has no saved value
      <c t='str'><f>A1</f></c> => row 4: the formula in B4 has no saved value
      <c><v>1</c> => row 4: the workbook is damaged
      <c t='s'><v>7</v></c> => row 4: the workbook is damaged (the text of B4 is lost)
      <c><v>1E999</v></c> => row 4: B4 is larger than the numbers that Excel allows
      <c s='1'><v>3000000</v></c> => row 4: B4 is formatted as a date
      <c r='XFE4'><v>1</v></c> => row 4: a cell lies past the 16,384 columns
      <c r='ZZZZZZZZZZZZZZ4'/> => row 4: a cell lies past the 16,384 columns
      <c/></row><row r='1048577'><c/> => or 1,048,576 rows that Excel allows
      <c/></row><row r='2'><c/> => its rows are out of order
      """)
  void namesTheCellAtFault(String cell, String cause) {
    assertThatThrownBy(
            () ->
                read(
                    new Book().sheet("Data", TABLE + "|w," + cell + ",B").bytes(),
                    ReadOptions.NONE))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "xl/worksheets/sheet1.xml, <row/>, 3000000, more than its limit",
    "xl/worksheets/sheet1.xml, 7, 600000, a cell far larger than Excel allows",
    "xl/sharedStrings.xml, <si/>, 300000, does not fit"
  })
  void refusesWhatWouldFillTheHeapBeforeParsingIt(
      String part, String xml, int times, String cause) {
    Book book = new Book().sheet("Data", TABLE);
    book.parts.put(part, xml.repeat(times));

    assertThatThrownBy(book::read).hasMessageContaining(cause);
  }

  @Test
  void refusesMoreDigitsOrCellsThanExcelAllows() {
    assertThatThrownBy(new Book().sheet("Data", TABLE + "|w,0." + "3".repeat(40_000) + ",B")::read)
        .hasMessageContaining("B4 is longer than the 32,767 characters");
    assertThatThrownBy(new Book().sheet("Data", TABLE + "|w,1,B" + ",".repeat(16_382))::read)
        .hasMessageContaining("past the 16,384 columns");
  }

  @Test
  void refusesFormulasThatTheirWriterLeftAtZero() throws IOException {
    String rows = "id,x,class|u,<c><f>1+1</f><v>0</v></c>,A|v,<c><f>2+2</f><v>%d</v></c>,B";
    String onOpening = "<calcPr fullCalcOnLoad='1'/>";

    assertThatThrownBy(new Book().settings(onOpening).sheet("Data", rows.formatted(0))::read)
        .hasMessageContaining("the formula in B2 has not been calculated");
    assertThat(new Book().settings(onOpening).sheet("Data", rows.formatted(4)).read().features())
        .singleElement()
        .satisfies(x -> assertThat(x.values()).containsExactly(0, 4));
    assertThat(new Book().sheet("Data", rows.formatted(0)).read().features()).hasSize(1);
  }

  @Test
  void aFormulaThatGivesEmptyTextIsMissing() throws IOException {
    Table table = new Book().sheet("Data", TABLE + "|w,<c t='str'><f>A9</f><v/></c>,B").read();

    assertThat(table.features().get(0).values()[2]).isNaN();
  }

  @Test
  void followsTheLinksToPartsOfAnyNameAndPrefix() throws IOException {
    Book book = new Book().sheet("Data", "id,<c t='s'><v>0</v></c>,class|u,1,A|v,2,B");
    String sheet = book.parts.remove("xl/worksheets/sheet1.xml");
    book.parts.put(
        "Other/Table.xml",
        "\uFEFF" + sheet.replaceAll("<(/?)", "<$1x:").replaceFirst(">", " xmlns:x='urn:x'>"));
    book.parts.put("xl/words.xml", "<sst><si><t>TP53</t></si></sst>");
    book.parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='sheet1' Target='../other/table.xml'/>"
            + "<Relationship Id='w' Type='urn:a/sharedStrings' Target='/xl/words.xml'/></Relationships>");

    assertThat(book.read().features().get(0).name()).isEqualTo("TP53");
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
}
