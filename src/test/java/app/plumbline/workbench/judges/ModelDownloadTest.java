package app.plumbline.workbench.judges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import app.plumbline.model.Progress;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelDownloadTest {
    private static final int RANGE = 4 << 20;

    @TempDir
    Path temp;

    private final byte[] weights = new byte[RANGE + 1000];
    private final List<String> ranges = new CopyOnWriteArrayList<>();
    private HttpServer hub;
    private HttpServer store;
    private ModelDownload download;
    private volatile boolean knowsRanges = true;
    private volatile int failFrom = Integer.MAX_VALUE;

    /** As on the real hub, the file is at another site, behind a redirect. */
    @BeforeEach
    void serve() throws IOException {
        new Random(1).nextBytes(weights);
        hub = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        store = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        hub.createContext("/maker/tiny/resolve/abc/onnx/model.onnx", exchange -> {
            exchange.getResponseHeaders().add("Location", address(store) + "/blob");
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        store.createContext("/blob", this::blob);
        hub.start();
        store.start();
        download = new ModelDownload(
                new HubModel(
                        "maker/tiny",
                        "abc",
                        "MIT",
                        weights.length,
                        List.of(new HubModel.Part("onnx/model.onnx", Digest.of(weights)))),
                address(hub),
                temp);
    }

    @AfterEach
    void stop() {
        hub.stop(0);
        store.stop(0);
    }

    @Test
    void aCancelledDownloadResumesWhereItStopped() throws InterruptedException {
        CountDownLatch stopped = new CountDownLatch(1);
        download.watch(() -> {
            if (download.status().state() == ModelDownload.State.STOPPED) {
                stopped.countDown();
            } else if (download.status().bytes() > 0) {
                download.cancel();
            }
        });
        download.start();
        assertThat(stopped.await(60, TimeUnit.SECONDS)).isTrue();
        assertThat(download.status()).isEqualTo(new ModelDownload.Status(ModelDownload.State.STOPPED, RANGE, ""));
        assertThat(file()).doesNotExist();

        List<Long> reported = new ArrayList<>();
        download.run((done, total) -> reported.add(done));
        download.run(Progress.NONE);

        assertThat(ranges).containsExactly("bytes=0-4194303", "bytes=4194304-8388607");
        assertThat(reported).containsExactly((long) weights.length);
        assertThat(file()).hasBinaryContent(weights);
        assertThat(download.status().state()).isEqualTo(ModelDownload.State.READY);
    }

    @Test
    void aFailureKeepsWhatArrivedAndAServerWithoutRangesStartsAgain() {
        failFrom = RANGE;
        assertThatThrownBy(() -> download.run(Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("503");
        assertThat(download.status().bytes()).isEqualTo(RANGE);

        knowsRanges = false;
        download.run(Progress.NONE);
        assertThat(file()).hasBinaryContent(weights);
    }

    @Test
    void aFileWithTheWrongChecksumIsDiscarded() {
        weights[7]++;
        assertThatThrownBy(() -> download.run(Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("SHA-256");
        assertThat(download.status().state()).isEqualTo(ModelDownload.State.ABSENT);
    }

    @Test
    void aPartThatIsAlreadyWholeIsAccepted() throws IOException {
        Files.createDirectories(file().getParent());
        Files.write(file().resolveSibling("model.onnx.part"), weights);
        download.run(Progress.NONE);
        assertThat(file()).hasBinaryContent(weights);
        assertThat(ranges).hasSize(1);
    }

    private Path file() {
        return temp.resolve("tiny/onnx/model.onnx");
    }

    private void blob(HttpExchange exchange) throws IOException {
        String range = exchange.getRequestHeaders().getFirst("Range");
        ranges.add(range);
        String[] ends = range.substring("bytes=".length()).split("-", -1);
        int from = knowsRanges ? Integer.parseInt(ends[0]) : 0;
        int to = knowsRanges ? Math.min(weights.length, Integer.parseInt(ends[1]) + 1) : weights.length;
        if (from >= failFrom || from >= to) {
            exchange.sendResponseHeaders(from >= to ? 416 : 503, -1);
        } else {
            exchange.getResponseHeaders().add("Content-Range", "bytes " + from + "-" + (to - 1) + "/" + weights.length);
            exchange.sendResponseHeaders(knowsRanges ? 206 : 200, to - from);
            exchange.getResponseBody().write(weights, from, to - from);
        }
        exchange.close();
    }

    private static String address(HttpServer server) {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }
}
