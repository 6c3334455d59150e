package org.discern.itests.karaf;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.rmi.server.RMISocketFactory;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * Keeps Pax Exam's RMI ports on loopback, for which it has no option. The container gets this as an
 * agent, since its port opens before any code of a test runs.
 */
public final class LoopbackRmi extends RMISocketFactory {
  private LoopbackRmi() {}

  public static void premain(String arguments) throws IOException {
    install();
  }

  static void install() throws IOException {
    if (getSocketFactory() == null) {
      setSocketFactory(new LoopbackRmi());
    }
  }

  static Path writeAgent(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", LoopbackRmi.class.getName());
    String entry = LoopbackRmi.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream code = LoopbackRmi.class.getResourceAsStream("/" + entry)) {
      out.putNextEntry(new JarEntry(entry));
      code.transferTo(out);
    }
    return jar;
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return new Socket(host, port);
  }

  @Override
  public ServerSocket createServerSocket(int port) throws IOException {
    return new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
  }
}
