package org.discern.delimited;

import java.io.IOException;
import java.io.Reader;

/** Puts one tab for each run of blanks between two cells, and none at the ends of a line. */
final class BlanksAsTabs extends Reader {
  private final Reader text;
  private final char[] buffer = new char[1 << 13];
  private int at;
  private int end;
  private char written = '\n';
  private boolean gap;
  private boolean quoted;

  BlanksAsTabs(Reader text) {
    this.text = text;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && hasMore()) {
      char c = buffer[at];
      if (!quoted && (c == ' ' || c == '\t')) {
        gap = !endsLine(written);
        at++;
        continue;
      }
      if (gap && !endsLine(c)) {
        c = '\t';
      } else {
        at++;
        quoted ^= c == '"' && (quoted || written == '"' || written == '\t' || endsLine(written));
      }
      gap = false;
      written = c;
      into[offset + count++] = c;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r';
  }

  private boolean hasMore() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, text.read(buffer));
    }
    return at < end;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
