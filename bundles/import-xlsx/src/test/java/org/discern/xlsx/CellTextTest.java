package org.discern.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a cell is read as, seen by making it a sample's class. */
class CellTextTest {
  @Test
  void onlyTheBuiltInFormatsOfDatesAndTimesAreNoNumbers() throws IOException {
    for (int id = 1; id <= 90; id++) {
      int format = id;
      boolean dateOrTime =
          IntStream.of(1422, 2736, 4547, 5058, 7181)
              .anyMatch(range -> format >= range / 100 && format <= range % 100);

      assertThat(read(new Book().format("" + id), "<c s='1'><v>44927</v></c>"))
          .as("format %d", id)
          .matches(dateOrTime ? "2023-01-01|\\d+:00:00" : "44927");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      [$-411]ggge"年"m"月"d"日" => 44927.75 => 2023-01-01
      YYYY-MM-DD HH:MM:SS.000 => 44927.75 => 2023-01-01
      mmm => 44927 => 2023-01-01
      dd/mm/yy;@ => 1 => 1900-01-01
      dd/mm/yy => 61 => 1900-03-01
      h:mm AM/PM => 0.75 => 18:00:00
      [h] => 1.5 => 36:00:00
      ss.00 => 0.000347222 => 00:00:30
      34 => 0.25 => 06:00:00
      0.0 "days" => 12 => 12
      [Red]0.00\\ \\m\\g;[Magenta]-0.00 => 12 => 12
      General_d => 12 => 12
      0.00E+00 => 12 => 12
      """)
  void readsANumberByItsFormat(String format, String value, String shown) throws IOException {
    assertThat(read(new Book().format(format), "<c s='1'><v>" + value + "</v></c>"))
        .isEqualTo(shown);
  }

  @Test
  void countsDaysFrom1904WhereTheWorkbookSaysSo() throws IOException {
    assertThat(
            read(new Book().settings("<workbookPr date1904='true'/>"), "<c s='1'><v>366</v></c>"))
        .isEqualTo("1905-01-01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      <c t='d' s='1'><v>2021-06-30</v></c> => 2021-06-30
      <c t='d'><v>2021-06-30T08:15:00.000Z</v></c> => 2021-06-30
      <c t='d'><v>08:15:00</v></c> => 08:15:00
      <c t='b'><v>1</v></c> => TRUE
      <c t='b'><v>false</v></c> => FALSE
      <c t='str'><f>A1</f><v>ill_x000d_</v></c> => ill
      """)
  void readsEachTypeOfCell(String cell, String shown) throws IOException {
    assertThat(read(new Book(), cell)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      <t>ill_x000D_</t> => ill
      <t>stage_x0020_2_x000D__x000A_</t> => stage 2
      <t>a_x005F_x000D_b_x0024_</t> => a_x000D_b$
      <t>gene_x12_</t> => gene_x12_
      <t>患者</t><rPh sb='0' eb='2'><t>カンジャ</t></rPh><phoneticPr fontId='1'/> => 患者
      <r><t>CD4</t></r><r><rPr><b/></rPr><t>+</t></r><rPh><t>x</t></rPh><rPh><t>y</t></rPh> => CD4+
      """)
  void readsInlineAndSharedStringsAlike(String xml, String shown) throws IOException {
    Book shared = new Book();
    shared.parts.put("xl/sharedStrings.xml", "<sst><si/><si>" + xml + "</si></sst>");

    assertThat(read(new Book(), "<c t='inlineStr'><is>" + xml + "</is></c>")).isEqualTo(shown);
    assertThat(read(shared, "<c t='s'><v>1</v></c>")).isEqualTo(shown);
  }

  private static String read(Book book, String cell) throws IOException {
    return book.sheet("Data", "id,x,class|u,1,other|v,2," + cell).read().samples().label(1);
  }
}
