package app.plumbline.bench;

import app.plumbline.ingest.Ingest;
import app.plumbline.ingest.PdfFixture;
import app.plumbline.model.Content;
import app.plumbline.model.Progress;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times the reading of long PDFs, and an edit to a long draft. Run it with -Xmx1g. */
public final class ReadingBenchmark {
    private static final List<String> WORDS =
            List.of("revenue rose the mill in of paper demand costs northern quarter reported river staff and exports"
                    .split(" ", -1));
    private static final Ingest INGEST = Ingest.standard();

    private ReadingBenchmark() {}

    public static void main(String[] args) throws IOException {
        INGEST.read("warm-up.pdf", report(100), Progress.NONE);
        for (int pages : new int[] {125, 250, 500, 1000}) {
            pdf(pages);
        }
        edit();
    }

    private static void pdf(int pages) throws IOException {
        byte[] pdf = report(pages);
        long before = liveMegabytes();
        AtomicLong held = new AtomicLong();
        long start = cpuMillis();
        // The most is held once every page's words have been gathered.
        Content content = INGEST.read("report.pdf", pdf, (done, total) -> held.set(done == total ? liveMegabytes() : 0))
                .content();
        System.out.printf(
                "%,5d pages: %,6d ms of CPU, %3d MB held, %,d characters%n",
                pages, cpuMillis() - start, held.get() - before, content.text().length());
    }

    private static void edit() {
        Random random = new Random(2);
        String text = IntStream.range(0, 400)
                .mapToObj(at -> "Then " + words(random, 49) + " [1].")
                .collect(Collectors.joining("\n\n"));
        byte[] page = ("<html><p>" + text.replace("\n\n", "<p>")).getBytes(StandardCharsets.UTF_8);
        for (Content draft : List.of(
                INGEST.parse(text),
                INGEST.read("draft.html", page, Progress.NONE).content())) {
            long[] times = new long[41];
            for (int round = 0; round < times.length; round++) {
                String edited = new StringBuilder(text)
                        .insert(random.nextInt(text.length()), "x")
                        .toString();
                long start = cpuMillis();
                INGEST.revise(draft, edited);
                times[round] = cpuMillis() - start;
            }
            Arrays.sort(times);
            System.out.printf(
                    "An edit to 20,000 words, %s: median %d ms of CPU%n", draft.syntax(), times[times.length / 2]);
        }
    }

    /** Each page has a running header, two columns of prose and a table. */
    private static byte[] report(int pages) throws IOException {
        Random random = new Random(1);
        PdfFixture pdf = new PdfFixture();
        for (int page = 1; page <= pages; page++) {
            pdf.page().text(72, 40, "Halden Mills annual report").text(300, 770, String.valueOf(page));
            for (int x : new int[] {72, 320}) {
                pdf.text(
                        x,
                        100,
                        IntStream.range(0, 42)
                                .mapToObj(line -> words(random, 6) + (line % 7 == 6 ? "." : ""))
                                .toArray(String[]::new));
            }
            pdf.row(640, "", "2022", "2023", "2024");
            for (int row = 1; row <= 4; row++) {
                pdf.row(
                        640 + 14 * row,
                        words(random, 2),
                        random.ints(3, 10, 999).mapToObj(String::valueOf).toArray(String[]::new));
            }
        }
        return pdf.bytes();
    }

    private static String words(Random random, int count) {
        return random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
    }

    private static long cpuMillis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1_000_000;
    }

    private static long liveMegabytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }
}
