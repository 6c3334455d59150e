package org.discern.report.json;

import org.discern.api.Message;

/** A saved result lacks a part, or holds one that makes no sense. The message names the part. */
public final class MalformedResultException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Message sentence;

  MalformedResultException(String clause) {
    this(Message.of(clause, "."));
  }

  public MalformedResultException(Message sentence) {
    super(sentence.toString());
    this.sentence = sentence;
  }

  /** Refuses the part at a path, such as {@code features[0].means}, unless it is as expected. */
  public static void require(boolean holds, String path, String expected) {
    if (!holds) {
      throw new MalformedResultException(path + " is not " + expected);
    }
  }

  Message sentence() {
    return sentence;
  }
}
