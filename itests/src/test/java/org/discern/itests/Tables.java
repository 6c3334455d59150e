package org.discern.itests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Writes the tests' tables. */
final class Tables {
  private Tables() {}

  /**
   * Two features separate each pair, so α* is 2 and takes all three. Only the first joins the two
   * cases, so β is 1. The fourth has one level and is dropped.
   */
  static String small(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("small.csv"),
        """
        sample,all,left,right,flat,class
        s1,low,x,x,p,control
        s2,low,x,x,p,control
        s3,high,y,x,p,case
        s4,high,x,y,p,case
        """);
    return "small.csv";
  }

  /** At a small α a set comes at once, and its proof would take years. */
  static String hard(Path folder) throws IOException {
    return coinTosses(folder, 200, 400);
  }

  static String coinTosses(Path folder, int samples, int features) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("sample,");
    for (int j = 0; j < features; j++) {
      text.append('f').append(j).append(',');
    }
    text.append("class\n");
    for (int i = 0; i < samples; i++) {
      text.append('s').append(i).append(',');
      for (int j = 0; j < features; j++) {
        text.append(random.nextBoolean() ? "on," : "off,");
      }
      text.append(i % 2 == 0 ? "even\n" : "odd\n");
    }
    Files.writeString(folder.resolve("tosses.csv"), text);
    return "tosses.csv";
  }

  /** Twelve samples, in which the gene UP follows the column "arm" and DOWN the column "site". */
  static String twoClassColumns(String prefix) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text =
        new StringBuilder("sample,arm,site,UMAP_1,UMAP_2,UP,DOWN,MT-CO1,RPL3,N1,N2\n");
    for (int i = 0; i < 12; i++) {
      text.append(prefix + i + (i % 2 == 0 ? ",drug" : ",placebo") + (i < 6 ? ",north" : ",south"));
      for (int level :
          new int[] {0, 0, 9 * (i % 2), i < 6 ? 9 : 0, 12 * (i % 2), 12 * (i % 2), 0, 0}) {
        text.append(',').append(level + random.nextInt(1, 100) / 100.0);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
