package app.plumbline.project;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;

/** A loopback relay to the tests' PostgreSQL that can be unplugged. */
public final class Cable implements AutoCloseable {
    private final ServerSocket door;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile boolean plugged = true;

    public Cable() throws IOException {
        door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        daemon(() -> {
            while (true) {
                Socket client = door.accept();
                if (plugged) {
                    var server = new Socket(
                            InetAddress.getLoopbackAddress(),
                            TestPostgres.server().getPort());
                    relay(client, server);
                    relay(server, client);
                } else {
                    client.close();
                }
            }
        });
    }

    /** The same project, reached through this cable. */
    public String to(String address) {
        return address.replace(":" + TestPostgres.server().getPort() + "/", ":" + door.getLocalPort() + "/");
    }

    public void plug() {
        plugged = true;
    }

    public void unplug() throws IOException {
        plugged = false;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        door.close();
        unplug();
    }

    private void relay(Socket from, Socket to) throws IOException {
        sockets.add(from);
        from.setTcpNoDelay(true);
        daemon(() -> {
            try (to) {
                return from.getInputStream().transferTo(to.getOutputStream());
            }
        });
    }

    private static void daemon(Callable<?> work) {
        var thread = new Thread(new java.util.concurrent.FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }
}
