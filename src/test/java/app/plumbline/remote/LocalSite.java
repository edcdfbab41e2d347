package app.plumbline.remote;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A web server on this computer for one test. A path that was not set up is a 404. */
public final class LocalSite implements AutoCloseable {
    public static final String HOST = "127.0.0.1";

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, HttpHandler> pages = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    public LocalSite() {
        try {
            server =
                    HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            pages.getOrDefault(
                            exchange.getRequestURI().getPath(),
                            missing -> answer(missing, 404, "text/plain", new byte[0]))
                    .handle(exchange);
        });
        server.start();
    }

    public String url(String path) {
        return "http://" + HOST + ":" + server.getAddress().getPort() + path;
    }

    /** The paths asked for so far. */
    public List<String> requests() {
        return requests;
    }

    /** Each of these gives the page's address. */
    public String on(String path, HttpHandler handler) {
        pages.put(path, handler);
        return url(path);
    }

    public String serve(String path, int status, String type, byte[] body) {
        return on(path, exchange -> answer(exchange, status, type, body));
    }

    public String page(String path, String html) {
        return serve(path, 200, "text/html; charset=utf-8", html.getBytes(StandardCharsets.UTF_8));
    }

    public String redirect(String path, String target) {
        return on(path, exchange -> {
            exchange.getResponseHeaders().add("Location", target);
            answer(exchange, 302, "text/plain", new byte[0]);
        });
    }

    /** Makes this site an archive too, with one page captured on 4 March 2021. */
    public void archive(String url, String html) {
        page("/web/20210304050607id_/" + url, html);
        on("/wayback/available", exchange -> {
            String closest =
                    "\"closest\": {\"status\": \"200\", \"url\": \"" + url("/web/20210304050607/" + url) + "\"}";
            boolean held = exchange.getRequestURI().getQuery().equals("url=" + url);
            answer(
                    exchange,
                    200,
                    "application/json",
                    ("{\"archived_snapshots\": {" + (held ? closest : "") + "}}").getBytes(StandardCharsets.UTF_8));
        });
    }

    public static void answer(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", type);
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
