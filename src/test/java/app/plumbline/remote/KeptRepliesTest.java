package app.plumbline.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptRepliesTest {
    @ParameterizedTest
    @CsvSource({
        "The firm's shares fell in 1987., 168",
        "Halden's revenue rose in 2025., 24",
        "Halden employs 1900 people today., 1",
        "Halden's shares trade at $1950., 6",
        "The minister resigned., 1"
    })
    void keepsAReplyByItsKindOfFact(String statement, long hours) {
        assertThat(FactKind.of(statement, LocalDate.of(2026, 6, 1)).lifetime()).hasHours(hours);
    }

    @Test
    void outlastsTheProcessAndSurvivesDamage(@TempDir Path folder) throws IOException {
        var reply = new ReplyCache.Reply(
                200, "two\nlines ✓", Instant.now(), Instant.now().plusSeconds(60));
        new ReplyFolder(folder).keep("a", reply);
        Files.writeString(folder.resolve("b"), "200\n");

        var reopened = new ReplyFolder(folder);
        assertThat(reopened.find("a")).contains(reply);
        assertThat(reopened.find("b")).isEmpty();
        reopened.clear();
        assertThat(reopened.find("a")).isEmpty();
    }

    @Test
    void aCapCountsCallsUnderWayAndEarlierRunsOfTheMonth(@TempDir Path folder) throws IOException {
        Clock june = Clock.fixed(Instant.parse("2026-06-30T12:00:00Z"), ZoneOffset.UTC);
        new UsageLog(folder, june).add("Webcite", UsageLog.Totals.costing(4, 0));
        var account = new Account(
                "Webcite", "credits", ServicePolicy.of(1, Duration.ZERO), new UsageLog(folder, june), () -> 10);

        Account.Hold first = account.hold(4);
        assertThatThrownBy(() -> account.hold(4)).hasMessageContaining("cap of 10 credits");
        first.close();
        account.hold(4).close();
        assertThat(new UsageLog(folder, Clock.offset(june, Duration.ofDays(1))).thisMonth())
                .isEmpty();
    }
}
