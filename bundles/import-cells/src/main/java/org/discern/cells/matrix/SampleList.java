package org.discern.cells.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.table.TableSink;

/** The samples that a matrix lists, and those of them that are read. */
public final class SampleList {
  private final List<String> names;

  /** For each that is listed, its place among those that are read, or -1. */
  private final int[] places;

  private SampleList(List<String> listed, int[] read) {
    names = IntStream.of(read).mapToObj(listed::get).toList();
    places = new int[listed.size()];
    Arrays.fill(places, -1);
    for (int place = 0; place < read.length; place++) {
      places[read[place]] = place;
    }
  }

  public static SampleList of(List<String> names) {
    return new SampleList(names, IntStream.range(0, names.size()).toArray());
  }

  public static SampleList ofBarcodes(List<String> barcodes, TableSink sink) {
    return new SampleList(barcodes, sink.barcodesToRead(barcodes));
  }

  public int listed() {
    return places.length;
  }

  List<String> names() {
    return names;
  }

  int place(int listed) {
    return places[listed];
  }
}
