package app.plumbline.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Verdict;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefetchTest {
    @Test
    void anAddressIsFetchedAgainWhenDueAndAFailureKeepsTheLastSnapshot(@TempDir Path home) throws IOException {
        var page = new AtomicReference<>("The fare is 12 euros.");
        var requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/fares.txt", exchange -> {
            requests.incrementAndGet();
            byte[] body = page.get().getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "text/plain");
            exchange.sendResponseHeaders(body.length == 0 ? 404 : 200, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            Path folder;
            String source;
            try (Session session = later(home, 0).paste("The fare is 12 euros.", "")) {
                folder = session.folder();
                source = session.sources()
                        .addUrl("http://127.0.0.1:" + server.getAddress().getPort() + "/fares.txt")
                        .await()
                        .id();
                session.freshness().refetchEvery(source, 24);
                assertThat(afterALook(session)).isEqualTo(Verdict.SUPPORTED);
                assertThat(requests).hasValue(1);
            }
            page.set("The fare is 14 euros.");
            try (Session session = later(home, 25).open(folder)) {
                assertThat(afterALook(session)).isEqualTo(Verdict.CONTRADICTED);
                assertThat(session.freshness().snapshots(source)).hasSize(2);
            }
            page.set("");
            try (Session session = later(home, 50).open(folder)) {
                afterALook(session);
                assertThat(afterALook(session)).isEqualTo(Verdict.CONTRADICTED);
                assertThat(session.sources().entry(source).watch().problem()).contains("404");
                assertThat(requests).as("a failure waits its turn too").hasValue(3);
            }
        } finally {
            server.stop(0);
        }
    }

    private static Workbench later(Path home, int hours) {
        return new Workbench(WordChecker::new, Home.at(home), Clock.offset(Clock.systemUTC(), Duration.ofHours(hours)));
    }

    private static Verdict afterALook(Session session) {
        session.freshness().look();
        session.jobs().awaitIdle();
        return session.drafts().get(1).claims().get(0).verdict().orElseThrow();
    }
}
