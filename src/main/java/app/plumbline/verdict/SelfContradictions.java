package app.plumbline.verdict;

import app.plumbline.language.Amounts;
import app.plumbline.language.Figure;
import app.plumbline.language.Figures;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Metrics;
import app.plumbline.language.Sentence;
import app.plumbline.language.Units;
import app.plumbline.language.Word;
import app.plumbline.model.Action;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Decision;
import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import app.plumbline.model.Reason;
import app.plumbline.model.TraceEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds claims of one document that give two values for the same measure, entity and period. */
public final class SelfContradictions {
    private record Topic(Set<String> words, List<Integer> period, Figure.Part part, String dimension) {}

    private record Mention(int claim, Quantity quantity) {}

    private final Map<Integer, String> notes = new HashMap<>();

    public SelfContradictions(List<Claim> claims) {
        Map<Topic, List<Mention>> mentions = new HashMap<>();
        for (int i = 0; i < claims.size(); i++) {
            Sentence sentence = Sentence.of(claims.get(i).statement());
            for (Figure figure : Figures.in(sentence, null)) {
                Mention mention = new Mention(i, figure.quantity());
                topic(sentence, figure)
                        .ifPresent(topic -> mentions.computeIfAbsent(topic, key -> new ArrayList<>())
                                .add(mention));
            }
        }
        for (List<Mention> all : mentions.values()) {
            // Two figures of one claim under one topic show that the topic does not say what either is.
            Map<Integer, Long> counts =
                    all.stream().collect(Collectors.groupingBy(Mention::claim, Collectors.counting()));
            List<Mention> group = all.stream()
                    .filter(one -> counts.getOrDefault(one.claim(), 0L) == 1)
                    .toList();
            for (Mention own : group) {
                group.stream()
                        .filter(other -> other.claim() != own.claim()
                                && !(isCell(claims.get(own.claim())) && isCell(claims.get(other.claim())))
                                && conflict(own.quantity(), other.quantity()))
                        .findFirst()
                        .ifPresent(other -> notes.put(
                                own.claim(),
                                "The draft gives " + own.quantity().text() + " here but "
                                        + other.quantity().text() + " in “"
                                        + claims.get(other.claim()).text() + "”."));
            }
        }
    }

    /** Two cells that look alike differ by their tables or their headers, in ways that their statements may not show. */
    private static boolean isCell(Claim claim) {
        return claim.statement().contains(": ")
                && !claim.text().contains(":")
                && Sentence.of(claim.text()).keyWords().isEmpty();
    }

    private static boolean conflict(Quantity a, Quantity b) {
        return !Amounts.differentCurrencies(a, b)
                && Amounts.relate(a, b) == Amounts.Relation.CONFLICTS
                && Amounts.relate(b, a) == Amounts.Relation.CONFLICTS;
    }

    private static Optional<Topic> topic(Sentence sentence, Figure figure) {
        Period period = figure.period();
        List<String> metrics = Metrics.in(sentence.text());
        // A number with no unit that counts nothing names a section, a figure or a docket.
        boolean names =
                figure.quantity().unit().isEmpty() && figure.label().counted().isEmpty() && metrics.isEmpty();
        if (names
                || figure.part() == Figure.Part.FROM
                || metrics.size() > 1
                || sentence.refersBack()
                || (period == null
                        && sentence.names().stream()
                                .allMatch(name -> name.text().length() < 3))) {
            return Optional.empty();
        }
        Set<String> words = new HashSet<>(metrics);
        for (Word word : sentence.keyWords()) {
            boolean merelyStates = !Metrics.in(word.text()).isEmpty()
                    || Lexicon.direction(word) != 0
                    || word.is("totall?ed|amounted|hit|booked");
            if (!merelyStates && figure.label().tie(word) > 0.5) {
                words.add(word.root());
            }
        }
        List<Integer> when = period == null
                ? List.of()
                : List.of(period.year(), period.lastYear(), period.firstMonth(), period.lastMonth(), period.day());
        Figure.Part part = figure.part() == Figure.Part.TO ? Figure.Part.LEVEL : figure.part();
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(new Topic(
                        words, when, part, Units.dimension(figure.quantity().unit())));
    }

    /** The result, sent to review if another claim disagrees with it. Its verdict is still the sources' own. */
    public ClaimResult applied(int index, ClaimResult result) {
        String note = notes.get(index);
        if (note == null) {
            return result;
        }
        Decision was = result.decision();
        Decision flagged = was.with(
                was.action() == Action.SHOW || was.action() == Action.SHOW_WITH_WARNING
                        ? Action.HUMAN_REVIEW
                        : was.action(),
                Stream.concat(was.reasons().stream(), Stream.of(Reason.CLAIM_NEEDS_CLARIFICATION))
                        .toList(),
                was.explanation() + " " + note,
                Stream.concat(was.rules().stream(), Stream.of("self-contradiction"))
                        .toList());
        List<TraceEntry> trace = Stream.concat(
                        result.trace().stream(),
                        Stream.of(new TraceEntry(TraceEntry.Step.DECIDE, "Rule self-contradiction: " + note)))
                .toList();
        return result.with(flagged, trace);
    }
}
