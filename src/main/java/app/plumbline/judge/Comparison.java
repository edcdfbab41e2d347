package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Coverage;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import app.plumbline.model.Passage;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A claim laid beside its evidence: what is covered, and which clause answers which. */
final class Comparison {
    /** From this share of a clause's words, the evidence is taken to speak of the same matter. */
    static final double CLOSE = 0.74;

    private final Sentence claim;
    private final List<Line> lines;
    private final Coverage coverage;
    private final ClausePairs clauses;
    private final Set<String> roots = new HashSet<>();
    private final Map<Line, BitSet> covered = new LinkedHashMap<>();

    /** A clause of the claim and one of the evidence, with the share of the first's words that the second has. */
    record Pair(Sentence claim, Clause claimed, Line line, Clause stated, double closeness) {
        Sentence source() {
            return line.sentence();
        }

        /** Whether a difference in wording can be trusted to be one in meaning. In long sentences it too often is not. */
        boolean close() {
            long own = claim.keyWords().size();
            long other = stated.words().stream().filter(Word::matters).count();
            return (closeness >= 0.6 && own <= 4 && other <= 6)
                    || (closeness >= CLOSE && own <= 8 && other <= 12)
                    || (closeness >= 0.9
                            && other
                                    <= 1.5
                                            * claimed.words().stream()
                                                    .filter(Word::matters)
                                                    .count());
        }

        Optional<Word> counterpart(Word word) {
            return stated.words().stream()
                    .filter(other -> other.root().equals(word.root()))
                    .findFirst()
                    .or(() -> stated.words().stream()
                            .filter(other -> other.matters() && Lexicon.same(word, other))
                            .findFirst());
        }
    }

    Comparison(Sentence claim, List<Passage> evidence) {
        this.claim = claim;
        lines = evidence.stream().flatMap(passage -> Line.of(passage).stream()).toList();
        coverage = new Coverage(claim);
        clauses = new ClausePairs(claim, lines, coverage);
        for (Line line : lines) {
            roots.addAll(line.roots());
            covered.put(line, coverage.by(line));
        }
    }

    Sentence claim() {
        return claim;
    }

    List<Line> lines() {
        return lines;
    }

    List<Word> words() {
        return coverage.words();
    }

    boolean has(Word word) {
        return coverage.isIn(word, roots);
    }

    boolean hasLiterally(Word word) {
        return roots.contains(word.root());
    }

    boolean isEnglish() {
        return claim.isEnglish()
                && closest().filter(line -> !line.sentence().isEnglish()).isEmpty();
    }

    /** The line that is the claim word for word. In a language that the judge cannot read, nothing less is support. */
    Optional<Line> verbatim() {
        List<String> own = plainWords(claim);
        return lines.stream()
                .filter(line -> plainWords(line.sentence()).equals(own))
                .findFirst();
    }

    private static List<String> plainWords(Sentence sentence) {
        return sentence.words().stream()
                .filter(word -> word.kind() != Word.Kind.MARK)
                .map(Word::lower)
                .toList();
    }

    /** The line that covers most of the claim. */
    Optional<Line> closest() {
        return lines.stream().max(Comparator.comparingDouble(this::share));
    }

    /** Whether it covers something that the closest line lacks, or nearly all by itself. */
    boolean contributes(Line line) {
        BitSet own = (BitSet) covered.getOrDefault(line, new BitSet()).clone();
        closest().ifPresent(best -> own.andNot(covered.getOrDefault(best, new BitSet())));
        return !own.isEmpty() || share(line) >= CLOSE;
    }

    double share(Line line) {
        return coverage.share(covered.getOrDefault(line, new BitSet()));
    }

    /** The share of the claim's words in the line, leaving some out of the count. */
    double wordShare(Line line, Collection<Word> except) {
        BitSet terms = covered.getOrDefault(line, new BitSet());
        return IntStream.range(0, words().size())
                .filter(term -> !except.contains(words().get(term)))
                .mapToDouble(term -> terms.get(term) ? 1 : 0)
                .average()
                .orElse(0);
    }

    List<List<Pair>> pairs() {
        return clauses.pairs();
    }

    List<Pair> candidates(Clause claimed) {
        return clauses.candidates(claimed);
    }
}
