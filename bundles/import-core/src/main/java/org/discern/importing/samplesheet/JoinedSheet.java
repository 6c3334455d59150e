package org.discern.importing.samplesheet;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.discern.api.table.ReadOptions;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.values.NumberNotation;

/** A sample sheet whose rows have been found for the samples of a table. */
public final class JoinedSheet {
  /** What a table has that has no sample sheet. */
  public static final JoinedSheet NONE =
      new JoinedSheet(List.of(), new int[0], NumberNotation.of(ReadOptions.NONE));

  private final List<SampleAttribute> own;
  private final int[] rows;
  private final NumberNotation notation;
  private final List<SampleAttribute> joined;

  /** Takes the sheet's attributes in its own order, and the row of each sample of the table. */
  JoinedSheet(List<SampleAttribute> own, int[] rows, NumberNotation notation) {
    this.notation = notation;
    this.own = own;
    this.rows = rows;
    joined = own.stream().map(this::inTableOrder).toList();
  }

  /** The attributes of the table's samples, in their order, and empty for those the sheet lacks. */
  public List<SampleAttribute> attributes() {
    return joined;
  }

  /** Changes an attribute in the order of the file that it comes from, be that the sheet or not. */
  public SampleAttribute changed(SampleAttribute attribute, UnaryOperator<SampleAttribute> change) {
    int index = joined.indexOf(attribute);
    return index < 0 ? change.apply(attribute) : inTableOrder(change.apply(own.get(index)));
  }

  /** How the numbers of an attribute are written, be it the sheet's or an annotation. */
  public NumberNotation notationOf(SampleAttribute attribute) {
    return joined.contains(attribute) ? notation : NONE.notation;
  }

  private SampleAttribute inTableOrder(SampleAttribute attribute) {
    return attribute.withValues(
        Arrays.stream(rows)
            .mapToObj(row -> row == NameMatch.NONE ? "" : attribute.values().get(row))
            .toList());
  }
}
