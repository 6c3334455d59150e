package org.discern.report.document;

import java.util.List;
import java.util.function.IntFunction;
import org.discern.report.chart.Drawing;

/** A part of a document. Every string is plain text. */
public interface Block {
  /** Opens a page. The facts before it, with which the text begins, come last on the page. */
  record Title(String command, String table, String headline) implements Block {}

  /** Opens a section. The topic is a word or two for the list of contents. */
  record Heading(String id, String topic, String text) implements Block {}

  /** Begins a line in text, where it stays clear of its lead. A page joins it to its neighbours. */
  record Paragraph(String lead, String text) implements Block {}

  /** A blank line in text. */
  record Gap() implements Block {}

  /** A label, and beside it items that are kept whole. With no separator, each has a line. */
  record Fact(String label, List<String> items, String separator) implements Block {}

  /** What a reader must not miss, at the top of the page. */
  record Caveat(String text, boolean warning) implements Block {}

  /** The name is that of the saved file. The title may be empty. */
  record Chart(String name, String title, String caption, IntFunction<Drawing> atWidth)
      implements Block {
    /** A wide one and a narrow one. */
    public List<Drawing> drawings() {
      return List.of(atWidth.apply(Drawing.WIDE), atWidth.apply(Drawing.NARROW));
    }
  }

  /** A paragraph for a paper, and the command that repeats the run, in parts that stay whole. */
  record Methods(String paragraph, List<String> command, String repeatability) implements Block {}
}
