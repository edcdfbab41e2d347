package app.plumbline.agents.compare;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.judge.Judges;
import app.plumbline.model.Action;
import app.plumbline.model.Contract;
import app.plumbline.model.Progress;
import app.plumbline.model.Scrub;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.pipeline.ResultCache;
import app.plumbline.verdict.Profiles;
import app.plumbline.workbench.compare.Questions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparerTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
    private static final String RIGHT = "The Halden ferry carries 400 passengers.";
    private static final String WRONG = "The Halden ferry carries 650 passengers.";
    private static final String TRUSTED = "{'url': 'https://ferries.gov/halden', 'text': '" + RIGHT + "'}";

    private final Reputations reputations = new Reputations(List.of());
    private String query = "How many passengers does the Halden ferry carry?";

    @TempDir
    Path folder;

    @Test
    void aMinorityWithATrustedSourceBeatsAnUnsourcedMajorityUnderEveryStrategy() throws IOException {
        ModelComparison result = compare(
                output("a", WRONG, 0.95),
                output("b", "The Halden ferry can carry 650 passengers.", 0.9),
                output("c", RIGHT, 0.6, TRUSTED));

        assertThat(result.groups())
                .extracting(ModelComparison.Group::answers)
                .containsExactly(List.of(0, 1), List.of(2));
        assertThat(result.conflictingWith(2)).containsExactly("a", "b");
        assertThat(result.choices()).hasSize(4).allMatch(choice -> Objects.equals(choice.winner(), 2));
        assertThat(result.warnings()).singleElement().asString().contains("a, b agree");
        ModelAnswer winner = result.answers().get(2);
        assertThat(winner.evidence()).isGreaterThan(0.7);
        assertThat(winner.score()).isEqualTo(0.4 * 0.6 + 0.6 * winner.evidence());
        assertThat(winner.citations()).extracting(ModelAnswer.Cited::finding).containsExactly(Scrub.Finding.SUPPORTS);
        assertThat(result.answers().get(0).action()).isEqualTo(Action.BLOCK);
        SettledFact fact = result.fact().orElseThrow();
        assertThat(fact.statement()).isEqualTo(RIGHT);
        assertThat(fact.confidenceAt(NOW.plus(Duration.ofDays(200)), 100)).isEqualTo(fact.confidence() / 4);
    }

    @Test
    void anUnreadTrustedLinkWinsOnlyProvisionally() throws IOException {
        ModelComparison result = compare(
                output("a", WRONG, 0.95),
                output("b", WRONG, 0.9),
                output("c", RIGHT, 0.5, "'https://ferries.gov/halden'"));

        assertThat(result.choice(Strategy.MAJORITY).winner()).isEqualTo(2);
        assertThat(result.choice(Strategy.MAJORITY).rules()).contains("trusted-source-wins", "winner-unverified");
        assertThat(result.choice(Strategy.MAJORITY).action()).isEqualTo(Action.HUMAN_REVIEW);
        assertThat(result.fact()).isEmpty();
    }

    @Test
    void agreementWithoutEvidenceIsFlaggedAndMovesNoRecord() throws IOException {
        ModelComparison result = compare(
                output("a", WRONG, 1, "'https://ferries.gov/made-up'"),
                output("b", WRONG, 1, "'https://ferries.gov/made-up'"));
        reputations.add(result);

        assertThat(result.groups()).singleElement().matches(ModelComparison.Group::consensusHallucination);
        assertThat(result.isSettledBy(Strategy.MAJORITY)).isFalse();
        assertThat(reputations.table()).allMatch(row -> row.reliability() == 0.5 && row.hallucinations() == 1);
    }

    @Test
    void theStrategiesFollowVotesRecordsAndExpertise() throws IOException {
        var records = new Reputations(List.of(
                new Reputation("a", "transport", 10, 0, 10, 0), new Reputation("a", "law", 200, 200, 0, 0),
                new Reputation("b", "transport", 10, 10, 0, 0), new Reputation("b", "law", 40, 0, 40, 0),
                new Reputation("c", "transport", 10, 1, 9, 0), new Reputation("d", "transport", 10, 1, 9, 0)));
        String third = "The Halden ferry carries 900 passengers.";
        ModelComparison result = compare(
                records,
                output("a", RIGHT, 0.6),
                output("b", WRONG, 0.6),
                output("c", third, 0.6),
                output("d", third, 0.6),
                output("e", "The Halden ferry carries 20 passengers.", 0.7));

        assertThat(result.choices()).extracting(ModelComparison.Choice::winner).containsExactly(4, 2, 0, 1);
    }

    @Test
    void aModelThatRepeatsItselfVotesOnceAndATieHasNoWinner() throws IOException {
        ModelComparison result = compare(output("a", WRONG, 0.8), output("a", WRONG, 0.8), output("b", RIGHT, 0.8));

        assertThat(result.warnings()).isEmpty();
        assertThat(result.choice(Strategy.MAJORITY).rules()).containsExactly("tie");
    }

    @Test
    void shortAnswersAreReadWithTheQuestionAndNonAnswersCannotWin() throws IOException {
        ModelComparison result = compare(
                output("a", "400", 0.5),
                output("b", "650", 0.4),
                output("c", "", 1),
                output("d", RIGHT, 7),
                output("e", RIGHT, 0.1));

        assertThat(result.agreeingWith(0)).containsExactly("e");
        assertThat(result.conflictingWith(1)).contains("a");
        assertThat(result.choice(Strategy.SCORE).winner()).isZero();
        assertThat(result.answers().get(2).standing()).isEqualTo(ModelAnswer.Standing.NO_CLAIM);
        assertThat(result.answers().get(3).explanation()).contains("confidence 7");
    }

    @Test
    void differentDatesConflictWhenTheQuestionAsksWhen() throws IOException {
        query = "When did Apollo 11 land on the Moon?";
        ModelComparison result = compare(
                output("a", "Apollo 11 landed on the Moon on July 20, 1969.", 0.9),
                output("b", "Apollo 11 landed on the Moon in 1968.", 0.9));

        assertThat(result.conflicts()).containsExactly(new ModelComparison.Conflict(0, 1));
    }

    @Test
    void sourcesThatDisagreeSettleNothing() throws IOException {
        ModelComparison result = compare(
                output("a", RIGHT, 0.9, TRUSTED),
                output("b", WRONG, 0.9, "{'url': 'https://port.gov/', 'text': '" + WRONG + "'}"));

        assertThat(result.answers()).allMatch(answer -> answer.standing() == ModelAnswer.Standing.MIXED);
        assertThat(result.fact()).isEmpty();
    }

    @Test
    void noAnswerWinsWhenAllAreContradicted() throws IOException {
        ModelComparison result = compare(output("a", WRONG, 0.9, TRUSTED), output("b", WRONG, 0.9));

        assertThat(result.choices()).allMatch(choice -> choice.winner() == null && choice.action() == Action.BLOCK);
        assertThat(result.answers().get(0).citations().get(0).finding()).isEqualTo(Scrub.Finding.CONTRADICTS);
    }

    private ModelComparison compare(String... outputs) throws IOException {
        return compare(reputations, outputs);
    }

    private ModelComparison compare(Reputations records, String... outputs) throws IOException {
        Path file = Files.writeString(
                folder.resolve("q.json"),
                ("{'query': '" + query + "', 'domain': 'Transport', 'outputs': [" + String.join(",", outputs) + "]}")
                        .replace('\'', '"'));
        try (var comparer = new Comparer(
                Pipeline.with(Judges.rules()),
                List.of(),
                Contract.NONE,
                Profiles.named("general"),
                ResultCache.inMemory())) {
            return comparer.compare(Questions.in(List.of(file), problem -> {}).get(0), records, NOW, Progress.NONE);
        }
    }

    private static String output(String model, String claim, double confidence, String... cited) {
        return "{'model': '" + model + "', 'claim': '" + claim + "', 'confidence': " + confidence
                + ", 'cited_sources': [" + String.join(",", cited) + "]}";
    }
}
