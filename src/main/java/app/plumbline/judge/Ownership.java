package app.plumbline.judge;

import app.plumbline.language.Amounts;
import app.plumbline.language.Clause;
import app.plumbline.language.Figure;
import app.plumbline.language.Label;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Name;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import app.plumbline.model.Quantity;
import app.plumbline.model.Span;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Whose a figure is, where the claimed value is in the evidence but may belong to something else. */
record Ownership(Comparison comparison, Figure claimed, Affinity affinity) {
    private static final int BRIEF = 6;

    /** The same number, but of rebounds where the claim has assists, or in a sentence that denies it. */
    boolean isOfAnother(Stated stated) {
        Sentence source = stated.line().sentence();
        Label label = stated.figure().label();
        boolean cell = stated.figure().cell();
        boolean denied = !cell
                && source.text().startsWith(", not ", stated.quantity().span().start() - 6);
        boolean farBeyond = claimed.quantity().bound() != Quantity.Bound.EXACT
                && !cell
                && stated.affinity() < 0.6
                && Math.abs(Amounts.inUnitOf(
                                claimed.quantity(),
                                stated.quantity(),
                                stated.quantity().value()))
                        > 10 * Math.abs(claimed.quantity().value());
        if (denied || farBeyond || isBorrowed(stated)) {
            return true;
        }
        if (comparison.words().size() > BRIEF) {
            return false;
        }
        boolean countsOther = claimed.label().counted().stream()
                        .anyMatch(word -> comparison.hasLiterally(word) && label.tie(word) < 0.5)
                && label.counted().stream()
                        .anyMatch(word -> !word.is("people|others")
                                && !Lexicon.isIn(word, comparison.claim().roots()));
        boolean stray = stated.affinity() < 0.15
                && comparison.lines().stream()
                        .anyMatch(line -> !line.equals(stated.line()) && comparison.wordShare(line, List.of()) >= 0.6);
        boolean someoneElses = Name.leading(comparison.claim())
                        .filter(name ->
                                name.isIn(source) && name.words().stream().allMatch(word -> label.tie(word) <= 0.2))
                        .isPresent()
                && label.segment().stream().anyMatch(word -> word.kind() == Word.Kind.NAME);
        return countsOther || stray || someoneElses || Wording.isOfAnother(comparison, stated.line());
    }

    /** Whether the rival, and not the figure that agrees, is the one for what the claim is about. */
    boolean belongsTo(Stated rival, Stated agreeing) {
        boolean cells = rival.figure().cell() && agreeing.figure().cell();
        boolean together = rival.line().equals(agreeing.line());
        if (!claimed.quantity().unit().isEmpty()
                && !agreeing.quantity().unit().isEmpty()
                && !Amounts.comparable(rival.quantity(), agreeing.quantity())) {
            return false;
        }
        if (isPartOfACode()) {
            return false;
        }
        if (together && isSetAgainst(rival, agreeing)) {
            return true;
        }
        Label own = agreeing.figure().label();
        Label other = rival.figure().label();
        // Any large enough number meets "more than ten", so a bound is held to the figure that fits the claim best.
        boolean outranked = claimed.quantity().bound() != Quantity.Bound.EXACT
                && claimed.quantity().value() != agreeing.quantity().value()
                && rival.affinity() > agreeing.affinity() + 0.1;
        boolean better = rival.affinity() >= (cells ? 0.25 : together ? 0.4 : 0.6)
                && rival.affinity() > agreeing.affinity() + (together && !cells ? -0.1 : 0.05);
        boolean onlyLacksName = !together && !cells && affinity.withoutNames(own) >= 0.7 && !namesAnother(agreeing);
        return outranked
                || (better && !onlyLacksName && (affinity.singlesOut(other, own) || affinity.isHeadOf(other, own)));
    }

    /**
     * Two figures side by side: "15 mm in the hills and 48 mm on the coast". The later one's own words are what sets
     * it apart, so a claim is about it exactly when it has them.
     */
    private boolean isSetAgainst(Stated rival, Stated agreeing) {
        List<Word> own = apart(agreeing, rival);
        List<Word> other = apart(rival, agreeing);
        Set<String> said = Clause.rootsOf(claimed.label().segment());
        Predicate<Word> isSaid = word -> Lexicon.isIn(word, said);
        if (own.isEmpty()
                || other.isEmpty()
                || comparison.words().size() > BRIEF + 2
                || rival.figure().part() != agreeing.figure().part()) {
            return false;
        }
        if (rival.figure().cell()) {
            return other.stream().allMatch(isSaid) && own.stream().noneMatch(isSaid);
        }
        if (rival.quantity().span().start() > agreeing.quantity().span().start()) {
            return other.stream().allMatch(isSaid)
                    && (!own.stream().allMatch(isSaid) || other.stream().anyMatch(word -> word.is("against")));
        }
        return own.size() <= 2
                && own.stream().noneMatch(isSaid)
                && other.stream().allMatch(isSaid)
                && agreeing.figure().label().segment().get(0).is("and|while|whereas|but|[,;]");
    }

    private static List<Word> apart(Stated figure, Stated from) {
        Set<String> shared = Clause.rootsOf(from.figure().label().segment());
        return figure.figure().label().segment().stream()
                .filter(word -> word.matters() && !shared.contains(word.root()))
                .toList();
    }

    /** The figure's sentence is about someone else, and the claim's subject has a figure of that kind in a sentence of its own. */
    private boolean isBorrowed(Stated stated) {
        List<Name> names = comparison.claim().names().stream()
                .filter(name -> name.span().end() <= claimed.quantity().span().start())
                .toList();
        return !stated.figure().cell()
                && names.size() == 1
                && namesAnother(stated)
                && !names.get(0).isIn(stated.line().sentence())
                && !stated.line()
                        .inherited()
                        .contains(names.get(0).words().get(0).root())
                && comparison.lines().stream()
                        .anyMatch(line -> names.get(0).isIn(line.sentence())
                                && line.sentence().quantities().stream()
                                        .anyMatch(other -> Amounts.comparable(other, claimed.quantity()))
                                && comparison.wordShare(line, List.of())
                                        >= comparison.wordShare(stated.line(), List.of()));
    }

    private boolean namesAnother(Stated stated) {
        return stated.line().sentence().names().stream()
                .anyMatch(name ->
                        name.span().end() <= stated.quantity().span().start() && !name.isIn(comparison.claim()));
    }

    /** The 8 of "737-8" has no words of its own to tell it from the 737. */
    private boolean isPartOfACode() {
        String text = comparison.claim().text();
        Span at = claimed.quantity().span();
        return text.substring(0, at.start()).matches(".*\\d[-–]")
                || text.substring(at.end()).matches("[-–]\\d.*");
    }
}
