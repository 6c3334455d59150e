package org.discern.filter;

import java.util.Locale;
import java.util.Random;

/**
 * Makes the example table. Run this file with {@code java} to print it.
 *
 * <p>Every value is normal noise around its gene's own level. In every fifth gene the classes'
 * means also lie apart. {@link Random}'s algorithm is specified, so any JDK gives the same table.
 */
final class SyntheticTumours {
  private static final long SEED = 1;
  private static final int SAMPLES = 60;
  private static final int BENIGN = 32;
  private static final int GENES = 200;
  private static final int INFORMATIVE_EVERY = 5;
  private static final double MISSING_RATE = 0.002;

  private SyntheticTumours() {}

  public static void main(String[] args) {
    System.out.print(csv());
  }

  static String csv() {
    Random random = new Random(SEED);
    double[] level = new double[GENES];
    double[] shift = new double[GENES];
    StringBuilder csv = new StringBuilder("sample");
    for (int gene = 0; gene < GENES; gene++) {
      level[gene] = 6 + 5 * random.nextDouble();
      if ((gene + 1) % INFORMATIVE_EVERY == 0) {
        shift[gene] = (random.nextBoolean() ? 1 : -1) * (1 + 0.8 * random.nextDouble());
      }
      csv.append(String.format(Locale.ROOT, ",gene%03d", gene + 1));
    }
    csv.append(",class\n");
    for (int sample = 0; sample < SAMPLES; sample++) {
      boolean benign = sample < BENIGN;
      csv.append(String.format(Locale.ROOT, "S%02d", sample + 1));
      for (int gene = 0; gene < GENES; gene++) {
        double value = level[gene] + (benign ? 0 : shift[gene]) + random.nextGaussian();
        boolean missing = random.nextDouble() < MISSING_RATE;
        csv.append(missing ? "," : String.format(Locale.ROOT, ",%.2f", value));
      }
      csv.append(benign ? ",benign\n" : ",malignant\n");
    }
    return csv.toString();
  }
}
