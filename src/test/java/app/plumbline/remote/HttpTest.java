package app.plumbline.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HttpTest {
    private final LocalSite site = new LocalSite();

    @AfterEach
    void stop() {
        site.close();
    }

    private static Request get(String url) {
        return Request.get(URI.create(url), AddressRule.publicAnd(List.of(LocalSite.HOST)));
    }

    private static Response send(Request request) throws RemoteException {
        return Http.shared().send(request, Progress.NONE);
    }

    private static void assertFails(Request request, RemoteException.Kind kind) {
        assertThatThrownBy(() -> send(request))
                .isInstanceOfSatisfying(
                        RemoteException.class, e -> assertThat(e.kind()).isEqualTo(kind));
    }

    @Test
    void followsRedirectsAndGivesUpOnALoop() throws RemoteException {
        String target = site.page("/new", "here");
        Response response = send(get(site.redirect("/old", "/new")));
        assertThat(response.uri()).hasToString(target);
        assertThat(response.text()).isEqualTo("here");
        assertFails(get(site.redirect("/loop", "/loop")), RemoteException.Kind.UNREACHABLE);
    }

    @Test
    void appliesTheRuleBeforeEveryHop() {
        String sameServerByName = site.page("/inner", "x").replace(LocalSite.HOST, "localhost");
        assertFails(
                Request.get(URI.create(site.url("/inner")), AddressRule.publicAnd(List.of())),
                RemoteException.Kind.PRIVATE);
        assertFails(get(site.redirect("/out", sameServerByName)), RemoteException.Kind.PRIVATE);
        assertThat(site.requests()).containsExactly("/out");
    }

    @Test
    void doesNotPassAKeyToAnotherSite() throws RemoteException {
        try (LocalSite other = new LocalSite()) {
            String echo = other.on(
                    "/echo",
                    exchange -> LocalSite.answer(
                            exchange,
                            200,
                            "text/plain",
                            ("key " + exchange.getRequestHeaders().getFirst("Authorization"))
                                    .getBytes(StandardCharsets.UTF_8)));
            assertThat(send(get(echo).withHeader("Authorization", "k")).text()).isEqualTo("key k");
            assertThat(send(get(site.redirect("/away", echo)).withHeader("Authorization", "k"))
                            .text())
                    .isEqualTo("key null");
        }
    }

    @Test
    void postsJson() throws RemoteException {
        String echo = site.on(
                "/echo",
                exchange -> LocalSite.answer(
                        exchange,
                        201,
                        "application/json",
                        exchange.getRequestBody().readAllBytes()));
        assertThat(send(Request.postJson(
                                URI.create(echo), "{\"é\": 1}", get(echo).rule()))
                        .text())
                .isEqualTo("{\"é\": 1}");
    }

    @Test
    void limitsTheAnswerAlsoWhenUnpacked() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(new byte[5000]);
        }
        String zipped = site.on("/zipped", exchange -> {
            exchange.getResponseHeaders().add("Content-Encoding", "gzip");
            LocalSite.answer(exchange, 200, "text/plain", packed.toByteArray());
        });
        assertThat(send(get(zipped)).body()).hasSize(5000);
        assertFails(get(zipped).upTo(4999), RemoteException.Kind.TOO_LARGE);
        assertFails(get(site.page("/long", "x".repeat(5000))).upTo(4999), RemoteException.Kind.TOO_LARGE);
    }

    @Test
    void aBodyThatStallsTimesOutOrIsCancelled() {
        String stalls = site.on("/stalls", exchange -> exchange.sendResponseHeaders(200, 100));
        assertFails(get(stalls).within(Duration.ofMillis(100)), RemoteException.Kind.TIMED_OUT);
        int before = site.requests().size();
        Progress cancelledOnceAsked = new Progress() {
            @Override
            public void advanced(long done, long total) {}

            @Override
            public boolean cancelled() {
                return site.requests().size() > before;
            }
        };
        assertThatThrownBy(() -> Http.shared().send(get(stalls), cancelledOnceAsked))
                .isInstanceOf(CancellationException.class);
    }
}
