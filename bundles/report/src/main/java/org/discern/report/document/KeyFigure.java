package org.discern.report.document;

import java.util.List;
import org.discern.report.wording.Typography;

/**
 * A number that stands at the top of a page, and is a line in text.
 *
 * @param note what a page says below it
 * @param tag how certain it is; may be empty
 */
public record KeyFigure(
    String label, String value, String note, String tag, boolean doubtful, Block.Fact line)
    implements Block {
  /** In text, the remark follows in brackets. It is a phrase, and may be empty. */
  public static KeyFigure of(String label, String value, String remark) {
    boolean bare = remark.isEmpty();
    return new KeyFigure(
        label,
        value,
        bare ? "" : Typography.sentence(remark),
        "",
        false,
        new Block.Fact(label, List.of(bare ? value : value + " (" + remark + ")"), ""));
  }

  /** With sentences that only a page has room for. */
  public KeyFigure explained(String... sentences) {
    return new KeyFigure(
        label,
        value,
        Typography.paragraph(note, Typography.paragraph(sentences)),
        tag,
        doubtful,
        line);
  }

  public KeyFigure tagged(String tag, boolean doubtful) {
    return new KeyFigure(label, value, note, tag, doubtful, line);
  }

  public KeyFigure proved(boolean proved) {
    return tagged(proved ? "proved" : "not proved", !proved);
  }

  /** With another line in text. */
  public KeyFigure asLine(String lead, String text) {
    return new KeyFigure(
        label, value, note, tag, doubtful, new Block.Fact(lead, List.of(text), ""));
  }
}
