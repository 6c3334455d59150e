package org.discern.report.json;

import org.discern.api.Message;

/** A saved result lacks a part, or holds one that makes no sense. The message names the part. */
final class MalformedResultException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Message sentence;

  MalformedResultException(String clause) {
    this(Message.of(clause, "."));
  }

  MalformedResultException(Message sentence) {
    super(sentence.toString());
    this.sentence = sentence;
  }

  Message sentence() {
    return sentence;
  }
}
