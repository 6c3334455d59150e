package org.discern.api;

import org.jspecify.annotations.Nullable;

/**
 * A failure that the user can mend. Its message names the cause, the place and the way out, and is
 * fit to show without a stack trace.
 */
public final class DiscernException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What went wrong. Later releases may add kinds. */
  public enum Kind {
    /** Wrong usage or unreadable input. */
    INPUT,
    /** It is proved that no set meets the demands. */
    NO_SET,
    /** A limit was reached before any set was found. */
    LIMIT,
    /** The job was cancelled before any set was found. */
    CANCELLED,
    /** A service that the job needs failed or is gone. */
    FAILURE,
    /** The queue of jobs is full. The same request may succeed later. */
    BUSY
  }

  private final Kind kind;
  private final Message text;

  public DiscernException(Kind kind, String message) {
    this(kind, message, null);
  }

  public DiscernException(Kind kind, String message, @Nullable Throwable cause) {
    this(kind, Message.of(message), cause);
  }

  public DiscernException(Kind kind, Message text) {
    this(kind, text, null);
  }

  public DiscernException(Kind kind, Message text, @Nullable Throwable cause) {
    super(text.toString(), cause);
    this.kind = kind;
    this.text = text;
  }

  /** A failure of kind {@link Kind#INPUT}. */
  public static DiscernException input(String message) {
    return new DiscernException(Kind.INPUT, message);
  }

  /** A failure of kind {@link Kind#INPUT}, whose text is {@link Message#of} the parts. */
  public static DiscernException input(Object... parts) {
    return new DiscernException(Kind.INPUT, Message.of(parts));
  }

  public Kind kind() {
    return kind;
  }

  /** The message, with the options and commands that it mentions as data. */
  public Message text() {
    return text;
  }
}
