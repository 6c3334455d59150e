package org.discern.api.table;

/** A column whose meaning its format states. */
public record Column(String name, Role role) {
  /** What a column holds. Later releases may add roles. */
  public enum Role {
    /** The name of each row. */
    NAME,
    /** Numbers: a feature, or a sample where the rows are features. */
    NUMERIC,
    /** Categories, each as it is spelled. Only an empty cell is missing. */
    NOMINAL,
    /** Text about each row, such as a gene's symbol. Never a feature or a sample. */
    ANNOTATION,
    /** Nothing that is wanted. */
    IGNORED,
    /** The format does not say, so the cells decide. */
    UNKNOWN
  }
}
