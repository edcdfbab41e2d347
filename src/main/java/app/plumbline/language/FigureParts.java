package app.plumbline.language;

import app.plumbline.model.Quantity;
import java.util.Comparator;
import java.util.List;

/** Whether a figure is a level, a change, or one end of a change, and which way it goes. */
final class FigureParts {
    static final String CHANGE_NOUN =
            "change|difference|increase|decrease|decline|growth|rise|drop|fall|reduction|gap|majority";

    private FigureParts() {}

    static Figure.Part part(Sentence sentence, Quantity quantity, Label label) {
        List<Word> own = sentence.wordsIn(quantity.span());
        if (own.isEmpty()) {
            return Figure.Part.LEVEL;
        }
        int before = own.get(0).index() - 1;
        int after = own.get(own.size() - 1).index() + 1;
        boolean origin = sentence.has(before, "from")
                && sentence.words().stream()
                        .anyMatch(word -> word.is("to")
                                || Lexicon.direction(word) != 0
                                || (word.kind() == Word.Kind.FIGURE && !own.contains(word)));
        boolean lastTime = sentence.has("this")
                && label.segment().stream().anyMatch(word -> word.is("last"))
                && label.segment().stream().noneMatch(word -> word.is("this|than"))
                && !quantity.unit().equals(Units.PERCENT);
        boolean beforeAndAfter = sentence.has("after")
                && label.segment().stream().anyMatch(word -> word.is("before"))
                && label.segment().stream().noneMatch(word -> word.is("after"));
        if (origin
                || lastTime
                || beforeAndAfter
                || sentence.has(before, "versus|vs|against|previously|formerly|once")
                || (sentence.has(before - 1, "compared|compares") && sentence.has(before, "to|with"))) {
            return Figure.Part.FROM;
        }
        List<Word> words = sentence.words();
        boolean moves = words.stream().anyMatch(word -> Lexicon.direction(word) != 0 || word.is("from"));
        if ((sentence.has(before, "to") || own.get(0).is("below|above")) && moves) {
            return Figure.Part.TO;
        }
        boolean follows = before >= 0
                && (Lexicon.direction(words.get(before)) != 0
                        || (sentence.has(before, "lost|loses")
                                && quantity.unit().equals(Units.PERCENT))
                        || (sentence.has(before, "by")
                                && (moves
                                        || sentence.has(
                                                "passed|won|lost|beat|led|leads|defeated|trailed|exceeded|missed|outnumbered"))));
        boolean precedes = after < words.size()
                && Lexicon.direction(words.get(after)) != 0
                && !(sentence.has(after, "up|down")
                        && Units.dimension(quantity.unit()).equals("length"));
        boolean named = sentence.has(before, "of|was|is|were|at")
                && label.segment().stream()
                        .anyMatch(word -> word.index() < before
                                && (word.is(CHANGE_NOUN) || (word.is("margin") && sentence.has(word.index() - 2, "by")))
                                && (word.index() == before - 1 || !sentence.has(before, "of|at")));
        return follows
                        || precedes
                        || named
                        || quantity.unit().equals(Units.POINTS)
                        || quantity.unit().equals(Units.TIMES)
                ? Figure.Part.CHANGE
                : Figure.Part.LEVEL;
    }

    static int direction(Quantity quantity, Label label) {
        if (quantity.value() < 0
                || (quantity.unit().equals(Units.PERCENT)
                        && label.head() != null
                        && label.head().is("lost|loses"))) {
            return -1;
        }
        return label.segment().stream()
                .filter(word -> Lexicon.direction(word) != 0)
                .min(Comparator.comparingInt(
                        word -> Math.abs(word.span().start() - quantity.span().start())))
                .map(Lexicon::direction)
                .orElse(0);
    }
}
