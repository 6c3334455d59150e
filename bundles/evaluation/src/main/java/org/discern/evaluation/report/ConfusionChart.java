package org.discern.evaluation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.evaluation.result.Confusion;
import org.discern.report.chart.Canvas;
import org.discern.report.chart.Colours;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.LegendEntry;
import org.discern.report.chart.Scale;

/** True classes against predicted ones, shaded by the share of the true class. */
public final class ConfusionChart {
  /** Beyond so many classes the cells are one picture, since shapes grow with the square. */
  private static final int MOST_DRAWN = 40;

  private ConfusionChart() {}

  public static Drawing draw(Confusion confusion, int width) {
    Canvas canvas = new Canvas(width);
    List<String> classes = confusion.classes();
    List<String> columns = new ArrayList<>(classes);
    if (confusion.totalUnclassified() > 0) {
      columns.add("(no class)");
    }
    double names = Math.min(Canvas.widest(classes, 12), width * 0.4);
    double left = 32 + names;
    double across = Math.min(140, (width - left) / columns.size());
    double down = Math.min(across, Math.max(22, Math.min(72, 300.0 / classes.size())));
    int font = (int) Math.max(8, Math.min(12, down - 3));
    int everyNth = (int) Math.ceil(font / down);
    boolean level = Canvas.widest(columns, font) <= across - 2;
    double room = Canvas.widest(columns, font);
    double top = 28 + (level ? 14 : room);
    canvas.text(left + across * columns.size() / 2, 13, "Predicted class").centred().bold();
    canvas.text(13, top + down * classes.size() / 2, "True class").centred().bold().upright();
    for (int column = 0; column < columns.size(); column += everyNth) {
      double middle = left + (column + 0.5) * across;
      if (level) {
        canvas.text(middle, top - 7, columns.get(column)).centred().size(font);
      } else {
        canvas.text(middle + font / 3.0, top - 5, columns.get(column)).size(font).upright();
      }
    }
    int size = down > 40 ? 16 : font;
    // Either every count is written or none, since a blank cell among figures reads as 0.
    int most = IntStream.range(0, classes.size()).map(confusion::size).max().orElse(0);
    boolean figures =
        classes.size() <= MOST_DRAWN
            && down > size
            && Canvas.widthOf(Scale.label(most), size) < across - 1;
    int[][] pixels = new int[classes.size()][columns.size()];
    for (int row = 0; row < classes.size(); row++) {
      int samples = Math.max(1, confusion.size(row));
      double y = top + row * down;
      if (row % everyNth == 0) {
        canvas
            .text(left - 7, y + down / 2 + font / 3.0, classes.get(row))
            .flushRight()
            .size((int) Math.max(1, Math.min(font, font * names / Canvas.widest(classes, font))));
      }
      for (int column = 0; column < columns.size(); column++) {
        int count =
            column < classes.size()
                ? confusion.counts().get(row).get(column)
                : confusion.unclassified().get(row);
        double share = (double) count / samples;
        pixels[row][column] = Colours.ramp(share);
        double x = left + column * across;
        double gap = Math.min(2, down / 12);
        if (classes.size() <= MOST_DRAWN) {
          canvas.box(x, y, across - gap, down - gap, Colours.hex(pixels[row][column]));
        }
        if (figures && (count > 0 || down > 40)) {
          canvas
              .text(x + (across - gap) / 2, y + (down - gap) / 2 + size * 0.36, Scale.label(count))
              .centred()
              .size(size)
              .fill(share > 0.65 ? Colours.WHITE : Colours.INK);
        }
      }
    }
    if (classes.size() > MOST_DRAWN) {
      canvas.picture(left, top, across * columns.size(), down * classes.size(), pixels);
    }
    return canvas.finish(
        canvas.legend(
            canvas.narrow() ? 0 : left,
            top + down * classes.size() + 10,
            List.of(
                new LegendEntry(Colours.PALE, "0%"),
                new LegendEntry(Colours.hex(Colours.ramp(0.5)), "50%"),
                new LegendEntry(Colours.BLUE, "100% of the true class"))));
  }
}
