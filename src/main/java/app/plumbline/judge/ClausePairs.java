package app.plumbline.judge;

import app.plumbline.judge.Comparison.Pair;
import app.plumbline.language.Amounts;
import app.plumbline.language.Clause;
import app.plumbline.language.Coverage;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import app.plumbline.model.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds, for each clause of a claim, the clauses of the evidence that answer it. */
final class ClausePairs {

    private static final double NEAR = 0.5;
    private static final int LINES_PARSED = 2;
    private final Map<Clause, List<Pair>> candidates = new HashMap<>();
    private final Sentence claim;
    private final List<Line> lines;
    private final Coverage coverage;

    ClausePairs(Sentence claim, List<Line> lines, Coverage coverage) {
        this.claim = claim;
        this.lines = lines;
        this.coverage = coverage;
    }

    /** For each clause of the claim, the clauses of the evidence that come closest: several only where they tie. */
    List<List<Pair>> pairs() {
        List<List<Pair>> all = new ArrayList<>();
        for (Clause claimed : claim.grammar().clauses()) {
            List<Pair> pairs = candidates(claimed);
            double best = pairs.stream().mapToDouble(Pair::closeness).max().orElse(0);
            // A short clause wholly within the claim answers that part, however little of the whole it covers.
            pairs.stream()
                    .filter(pair -> pair.closeness() <= best - 0.01 && answersAPart(pair, pairs, best))
                    .forEach(pair ->
                            all.add(List.of(new Pair(claim, claimed, pair.line(), pair.stated(), Comparison.CLOSE))));
            if (best >= NEAR) {
                all.add(pairs.stream()
                        .filter(pair -> pair.closeness() > best - 0.01)
                        .toList());
            }
        }
        return all;
    }

    List<Pair> candidates(Clause claimed) {
        return candidates.computeIfAbsent(claimed, this::nearest);
    }

    private List<Pair> nearest(Clause claimed) {
        Map<Line, Double> whole = new LinkedHashMap<>();
        lines.stream()
                .filter(line -> line.passage().row() == null)
                .forEach(line -> whole.put(
                        line, closeness(claimed, line.roots(), line.sentence().words(), line.sentence())));
        List<Pair> pairs = new ArrayList<>();
        List<Line> near = whole.entrySet().stream()
                .filter(entry -> entry.getValue() >= 0.4)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
                .limit(LINES_PARSED)
                .map(Map.Entry::getKey)
                .toList();
        for (Line line : near) {
            for (Clause stated : line.sentence().grammar().clauses()) {
                Set<String> own = new HashSet<>(stated.roots());
                own.addAll(Clause.rootsOf(stated.subject()));
                if (stated.subject().stream().anyMatch(word -> word.is("he|she|it|they|his|her|its|their"))) {
                    own.addAll(Clause.rootsOf(
                            line.sentence().grammar().clauses().get(0).subject()));
                }
                double alone = closeness(claimed, own, stated.words(), line.sentence());
                own.addAll(line.inherited());
                // What a clause says itself counts for more than what it inherits.
                pairs.add(new Pair(
                        claim,
                        claimed,
                        line,
                        stated,
                        0.15 * alone + 0.85 * closeness(claimed, own, stated.words(), line.sentence())));
            }
        }
        return pairs;
    }

    /** A word's opposite counts nearly as much as the word: it is about the same thing. */
    private double closeness(Clause claimed, Set<String> stated, List<Word> statedWords, Sentence source) {
        double sum = 0;
        double total = 0;
        for (Word word : claimed.words()) {
            if (word.matters()) {
                total++;
                sum += coverage.isIn(word, stated)
                        ? 1
                        : statedWords.stream()
                                        .anyMatch(other -> Lexicon.isOpposite(word, other.root())
                                                || Lexicon.isAlternative(word, other.root()))
                                ? 0.9
                                : 0;
            }
        }
        for (Quantity quantity : claim.quantities()) {
            // A figure helps to pick the clause, but one that differs makes it no less about the same matter.
            if (!statedWords.isEmpty()
                    && source.quantities().stream()
                            .anyMatch(other -> Sentence.spanOf(statedWords).overlaps(other.span())
                                    && Amounts.agree(quantity, other))) {
                sum += 2;
                total += 2;
            }
        }
        return total == 0 ? 0 : sum / total;
    }

    private boolean answersAPart(Pair pair, List<Pair> all, double best) {
        List<Word> own = pair.stated().words().stream()
                .filter(word -> word.matters() && claim.roots().contains(word.root()))
                .toList();
        return own.size() >= 2
                && own.size()
                        >= 0.66
                                * pair.stated().words().stream()
                                        .filter(Word::matters)
                                        .count()
                && all.stream()
                        .filter(other -> other.closeness() > best - 0.01)
                        .allMatch(other -> own.stream()
                                        .filter(word -> !other.stated().roots().contains(word.root()))
                                        .count()
                                >= 2);
    }
}
