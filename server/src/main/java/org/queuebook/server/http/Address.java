package org.queuebook.server.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;
import org.queuebook.server.http.exchange.Guard;

/** Where the service listens: the host as it was given, and what it stands for. */
record Address(String host, InetAddress resolved) {
    private static final int MOST_PORT = 65_535;
    private static final int WAITING_CONNECTIONS = 1024;
    private static final int PATIENCE_MILLISECONDS = 5000;
    private static final int TITLE_WITHIN_BYTES = 200;

    static Address of(String host) {
        try {
            return new Address(host, InetAddress.getByName(host));
        } catch (UnknownHostException unknown) {
            throw QueuebookException.invalid(
                            "host",
                            "--host " + Spelling.quote(host) + " is not a known name or address; leave it out,"
                                    + " or give one of this computer's")
                    .causedBy(unknown);
        }
    }

    /** Binds before Jetty starts, so that a port in use gives one clear message and leaves nothing running. */
    ServerSocketChannel listen(int port) {
        if (port < 0 || port > MOST_PORT) {
            throw QueuebookException.invalid("port", "--port must be from 0 to " + MOST_PORT + "; got " + port);
        }
        try {
            ServerSocketChannel socket = resolved instanceof Inet6Address
                    ? ServerSocketChannel.open()
                    : ServerSocketChannel.open(StandardProtocolFamily.INET);
            try {
                return socket.bind(new InetSocketAddress(resolved, port), WAITING_CONNECTIONS);
            } catch (IOException refused) {
                socket.close();
                throw refused;
            }
        } catch (IOException refused) {
            throw QueuebookException.invalid("port", cannotListen(port, refused))
                    .causedBy(refused);
        }
    }

    /** The system words the cause, perhaps in another language, and then the message covers the likely ones. */
    private String cannotListen(int port, IOException refused) {
        String cause = String.valueOf(refused.getMessage());
        String otherPort = "choose another with --port " + (port < 1024 || port == MOST_PORT ? 8765 : port + 1);
        return cause.contains("in use")
                ? "port " + port + " is in use. If Queuebook is already running, open " + url(port) + "; otherwise "
                        + otherPort + ", and give your workbooks' QueuebookUrl the new address"
                : "cannot listen on " + host + " port " + port + " (" + cause
                        + "); --host must name this computer, and if the port is taken or reserved, " + otherPort;
    }

    /** Whether what listens on the port describes itself as our service does. */
    boolean hasQueuebook(int port) {
        try {
            URLConnection request =
                    URI.create(url(port) + "/openapi.json").toURL().openConnection(Proxy.NO_PROXY);
            ((HttpURLConnection) request).setInstanceFollowRedirects(false);
            request.setConnectTimeout(PATIENCE_MILLISECONDS);
            request.setReadTimeout(PATIENCE_MILLISECONDS);
            try (InputStream reply = request.getInputStream()) {
                return new String(reply.readNBytes(TITLE_WITHIN_BYTES), StandardCharsets.UTF_8).contains("\"Queuebook");
            }
        } catch (IOException | IllegalArgumentException somethingElse) {
            return false;
        }
    }

    boolean isLoopback() {
        return resolved.isLoopbackAddress();
    }

    /** The address that a browser on this computer can open. */
    String url(int port) {
        return "http://" + name() + ":" + port;
    }

    Guard guard() {
        Set<String> names = new HashSet<>(Set.of(name()));
        if (!isLoopback()) {
            names.add(computerName());
        }
        return new Guard(names, !isLoopback());
    }

    private String name() {
        if (resolved.isAnyLocalAddress() || host.isEmpty()) {
            return HttpService.LOOPBACK;
        }
        boolean needsBrackets = resolved instanceof Inet6Address && host.contains(":") && !host.startsWith("[");
        return (needsBrackets ? "[" + host + "]" : host).toLowerCase(Locale.ROOT);
    }

    private static String computerName() {
        try {
            return InetAddress.getLocalHost().getHostName().toLowerCase(Locale.ROOT);
        } catch (UnknownHostException nameless) {
            return "localhost";
        }
    }
}
