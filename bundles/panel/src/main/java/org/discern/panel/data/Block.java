package org.discern.panel.data;

/**
 * A run of samples of one class and one batch, short enough for their scores to stay in the cache.
 * Sums are taken block by block and then added in order, so threads do not change them.
 *
 * @param own the class
 * @param weight that of each sample
 */
public record Block(int from, int to, int batch, int own, double weight) {
  static final int MOST_SAMPLES = 512;

  public int size() {
    return to - from;
  }
}
