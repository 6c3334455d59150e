package org.discern.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Tables of three classes and two studies, with a strong and a weak marker for each class. */
final class PanelTables {
  static final int SAMPLES = 60;

  /** Each probe and its symbol. The first three are the strong markers of A, B and C. */
  private static final List<String> PROBES =
      List.of(
          "p0\tMT-CO1",
          "p1\tCD3E",
          "p2\tLYZ",
          "p3\tTP53",
          "p4\tTP53",
          "p5\tRPL3",
          "@x\t",
          "=y\t",
          "a,b\t",
          "#7\t");

  private PanelTables() {}

  /** Writes genes.tsv, with symbols, and its sample sheet, sheet.csv. */
  static void writeWithSymbols(Path folder) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder table = new StringBuilder("probe\tGene Symbol");
    StringBuilder sheet = new StringBuilder("sample,class");
    for (int sample = 0; sample < SAMPLES; sample++) {
      table.append("\ts").append(sample);
      sheet.append("\ns").append(sample).append(',').append(label(sample));
    }
    for (int feature = 0; feature < PROBES.size(); feature++) {
      table.append('\n').append(PROBES.get(feature));
      for (int sample = 0; sample < SAMPLES; sample++) {
        table.append('\t').append(cell(value(feature, sample, random)));
      }
    }
    Files.writeString(folder.resolve("genes.tsv"), table + "\n");
    Files.writeString(folder.resolve("sheet.csv"), sheet + "\n");
  }

  /** The features g0 to g9, with all values shifted, and those of the second study further. */
  static String plain(long seed, double shift, double ofStudy) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder table = new StringBuilder("sample,class");
    for (int feature = 0; feature < PROBES.size(); feature++) {
      table.append(",g").append(feature);
    }
    table.append(ofStudy == 0 ? "" : ",study");
    for (int sample = 0; sample < SAMPLES; sample++) {
      table.append("\ns").append(sample).append(',').append(label(sample));
      for (int feature = 0; feature < PROBES.size(); feature++) {
        table
            .append(',')
            .append(cell(value(feature, sample, random) + shift + sample % 2 * ofStudy));
      }
      table.append(ofStudy == 0 ? "" : sample % 2 == 0 ? ",east" : ",west");
    }
    return table + "\n";
  }

  private static char label(int sample) {
    return "ABC".charAt(sample % 3);
  }

  private static double value(int feature, int sample, SplittableRandom random) {
    double effect = feature % 3 != sample % 3 || feature >= 6 ? 0 : feature < 3 ? 8 : 3;
    return 10 + effect + random.nextGaussian();
  }

  private static String cell(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
