package org.discern.report.json;

/** A saved result lacks a part, or holds one that makes no sense. The message names the part. */
final class MalformedResultException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MalformedResultException(String message) {
    super(message);
  }
}
