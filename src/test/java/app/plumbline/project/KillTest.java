package app.plumbline.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.BadInputException;
import app.plumbline.workbench.Session;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills processes at work in one project. Run more with {@code -Dkills=100}, and others with {@code -Dkills.seed}. */
class KillTest {
    private static final int KILLS = Integer.getInteger("kills", 4);

    @TempDir
    Path root;

    private final Random random = new Random(Long.getLong("kills.seed", 1));
    private final Map<String, Integer> hits = new TreeMap<>();
    private long facts;

    @Test
    void everyAcknowledgedChangeOutlivesAKill() throws Exception {
        try (Session session = Victim.workbench(root).create(root.resolve("project"), "Killed")) {
            session.drafts().paste("Story", "The captain sings.");
            session.jobs().awaitIdle();
        }
        Files.createFile(root.resolve(Facts.LASTING));
        Files.createFile(root.resolve(Facts.LATEST));

        Victim.Phase[] phases = Victim.Phase.values();
        for (int kill = 0; kill < KILLS; kill++) {
            kill(phases[kill % phases.length], kill);
        }

        Facts.verify(root);
        assertThat(facts).isPositive();
        System.out.println(KILLS + " kills, " + facts + " facts held: " + hits);
    }

    /** The kill comes in the second or third round of work, a random share of a round's time after it begins. */
    private void kill(Victim.Phase phase, int number) throws Exception {
        int rounds = 1 + random.nextInt(2);
        double share = random.nextDouble();
        Process victim = start(phase, number);
        List<String> said = new ArrayList<>();
        try (BufferedReader output = victim.inputReader(StandardCharsets.UTF_8)) {
            long began = 0;
            long took = 0;
            int finished = 0;
            boolean killed = false;
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                said.add(line);
                if (line.equals("out")) {
                    took = System.nanoTime() - began;
                    if (++finished == 1 && number == 0) {
                        assertASecondProcessIsTurnedAway();
                    }
                } else if (line.equals("in") && finished < rounds) {
                    began = System.nanoTime();
                } else if (line.equals("in") && !killed) {
                    // The first round also loads classes, and takes several times as long as the next.
                    LockSupport.parkNanos((long) (share * took / (rounds == 1 ? 3 : 1.2)));
                    // Unlike the Process's own method, this leaves what it has printed to be read.
                    killed = victim.toHandle().destroyForcibly();
                }
            }
            assertThat(killed)
                    .as("Kill %d, in %s:%n%s", number, phase, String.join("\n", said))
                    .isTrue();
        } finally {
            victim.destroyForcibly().waitFor();
        }
        hits.merge(
                said.lastIndexOf("in") > said.lastIndexOf("out") ? phase.name() : "just after " + phase,
                1,
                Integer::sum);
        List<String> acknowledged = said.stream()
                .filter(line -> line.startsWith("fact\t") && line.endsWith("\t."))
                .toList();
        facts += acknowledged.size();
        Files.write(root.resolve(Facts.LASTING), acknowledged, java.nio.file.StandardOpenOption.APPEND);
        Files.write(root.resolve(Facts.LATEST), acknowledged);
    }

    private void assertASecondProcessIsTurnedAway() {
        assertThatThrownBy(() -> Project.open(root.resolve("project")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("open in another Plumbline");
    }

    private Process start(Victim.Phase phase, int number) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        root.toString(),
                        phase.name(),
                        "w" + (char) ('a' + number % 26) + (char) ('a' + number / 26 % 26)
                                + (char) ('a' + number / 676))
                .redirectErrorStream(true)
                .start();
    }
}
