package org.discern.itests;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The addresses on which a process listens, as Linux tells them. It connects to none. */
public final class Listeners {
  private static final String LISTENING = "0A";

  private Listeners() {}

  public static boolean canBeListed() {
    return Files.isReadable(Path.of("/proc/self/net/tcp"));
  }

  public static List<InetAddress> of(ProcessHandle process) throws IOException {
    Path proc = Path.of("/proc/" + process.pid());
    Set<String> open = openFiles(proc);
    List<InetAddress> addresses = new ArrayList<>();
    for (String protocol : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path table = proc.resolve("net").resolve(protocol);
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] cells = line.strip().split(" +", -1);
        if (open.contains("socket:[" + cells[9] + "]")
            && (protocol.startsWith("udp") || cells[3].equals(LISTENING))) {
          addresses.add(address(cells[1].substring(0, cells[1].indexOf(':'))));
        }
      }
    }
    return addresses;
  }

  private static Set<String> openFiles(Path proc) throws IOException {
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closed) {
          // It was closed since the listing, so it listens no more.
        }
      }
    }
    return open;
  }

  /** The kernel prints an address as words of 32 bits in the machine's own byte order. */
  private static InetAddress address(String hex) throws IOException {
    byte[] address = new byte[hex.length() / 2];
    ByteBuffer words = ByteBuffer.wrap(address).order(ByteOrder.nativeOrder());
    for (int i = 0; i < hex.length(); i += 8) {
      words.putInt(Integer.parseUnsignedInt(hex.substring(i, i + 8), 16));
    }
    return InetAddress.getByAddress(address);
  }
}
