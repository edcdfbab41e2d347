package app.plumbline.judge;

import app.plumbline.language.Amounts;
import app.plumbline.language.Clause;
import app.plumbline.language.Figure;
import app.plumbline.language.Label;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Name;
import app.plumbline.language.Times;
import app.plumbline.language.Units;
import app.plumbline.language.Word;
import app.plumbline.model.Period;
import app.plumbline.model.Quantity;
import java.util.List;

/** Whether a stated figure bears out a claimed one, or stands against it. */
record Rivalry(Comparison comparison) {
    boolean agrees(Figure claimed, Stated stated) {
        Quantity wanted = claimed.quantity();
        Quantity amount = stated.against(claimed, comparison.claim());
        // "Aged 45" and "45 years old": one side may leave a unit unsaid, if it counts nothing else.
        boolean unsaid = (wanted.unit().isEmpty()
                        && claimed.label().counted().isEmpty()
                        && !amount.unit().equals(Units.PERCENT))
                || (amount.unit().isEmpty()
                        && stated.figure().label().counted().isEmpty()
                        && !wanted.unit().equals(Units.PERCENT)
                        && !Units.isMoney(wanted.unit()));
        // "Orders over $50" sets a threshold, which a higher one does not bear out.
        int before = comparison.claim().indexBefore(wanted.span());
        boolean threshold = wanted.text().matches("(?i)(over|under|above|below|older than|younger than) .*")
                && wanted.bound() == amount.bound()
                && comparison.claim().has(before, "aged|children|people|anyone|those|.*[^asi]s")
                && !comparison
                        .claim()
                        .grammar()
                        .tag(comparison.claim().words().get(before))
                        .matches("VERB|AUX");
        return (unsaid || Amounts.comparable(wanted, amount))
                && !(threshold && wanted.value() != Amounts.inUnitOf(wanted, amount, amount.value()))
                && Amounts.relate(wanted, amount) == Amounts.Relation.AGREES;
    }

    boolean isRival(Figure claimed, Stated stated) {
        Figure figure = stated.figure();
        // The number that the claim uses to name its order or ticket.
        String digits = stated.quantity().text().replace(",", "");
        if (comparison.words().stream()
                .anyMatch(word -> word.kind() == Word.Kind.NAME && word.text().equals(digits))) {
            return false;
        }
        List<Word> own = claimed.label().counted();
        List<Word> other = figure.label().counted();
        boolean countsOther = claimed.quantity().unit().matches("|th")
                && !own.isEmpty()
                && !other.isEmpty()
                && other.stream().noneMatch(word -> word.is("people"))
                && own.stream().noneMatch(word -> Lexicon.isIn(word, Clause.rootsOf(other)))
                && other.stream()
                        .noneMatch(word -> comparison.claim().roots().contains(word.root()) && word.is(".*ed"));
        return Amounts.comparable(claimed.quantity(), stated.against(claimed, comparison.claim()))
                && !countsOther
                && ((claimed.part() == Figure.Part.CHANGE) == (figure.part() == Figure.Part.CHANGE)
                        || (claimed.direction() != 0
                                && claimed.direction() == figure.direction()
                                && claimed.quantity().unit().isEmpty()
                                && figure.part() == Figure.Part.CHANGE));
    }

    boolean isSure(Figure claimed, Stated rival, Affinity affinity, List<Stated> candidates) {
        Label label = rival.figure().label();
        boolean otherName = !rival.figure().cell()
                && Name.leading(rival.line().sentence())
                        .filter(name -> !name.isIn(comparison.claim()))
                        .isPresent()
                && comparison.claim().names().stream()
                        .anyMatch(name -> !name.isIn(rival.line().sentence()));
        boolean plain = !rival.figure().cell() || Affinity.surplus(comparison.claim(), label) <= 0.5;
        // With nothing else that it could be, or with the claimed value plainly belonging elsewhere, less will do.
        boolean obvious = comparison.words().size() <= 5
                && !Units.isMoney(claimed.quantity().unit())
                && !otherName
                && (candidates.size() == 1
                        || candidates.stream()
                                .anyMatch(stated -> agrees(claimed, stated)
                                        && new Ownership(comparison, claimed, affinity).isOfAnother(stated)));
        // The same digits at another scale or in another unit are hardly chance.
        String digits = claimed.quantity().text().replaceAll("\\D", "");
        boolean rescaled =
                digits.length() > 1 && digits.equals(rival.quantity().text().replaceAll("\\D", "")) && !otherName;
        // A record with just one speed or one dose has no other that the claim could mean.
        boolean soleReading = rival.figure().cell()
                && !rival.quantity().unit().matches("|%")
                && !Units.isMoney(rival.quantity().unit())
                && comparison.lines().size() <= 2
                && comparison.claim().names().stream()
                        .allMatch(name -> name.words().stream().anyMatch(comparison::has))
                && comparison.words().stream().anyMatch(comparison::has)
                && candidates.stream()
                                .filter(stated -> Amounts.comparable(stated.quantity(), rival.quantity()))
                                .count()
                        == 1;
        double needed = claimed.quantity().unit().equals(Units.ORDINAL) ? 0.85 : rescaled ? 0.2 : obvious ? 0.35 : 0.6;
        boolean partOfTotal = comparison.claim().has(Arithmetic.TOTAL)
                && !rival.line().sentence().has(Arithmetic.TOTAL)
                && rival.quantity().value() < claimed.quantity().value()
                && comparison.lines().stream()
                                .mapToInt(line -> line.sentence().quantities().size())
                                .sum()
                        == 1;
        // In a long sentence a small count is too easily tied to the wrong figure.
        boolean slight = comparison.words().size() > 7
                && claimed.quantity().unit().isEmpty()
                && Math.min(claimed.quantity().value(), rival.quantity().value()) <= 10
                && rival.affinity() < 0.8;
        return plain
                && !partOfTotal
                && !hasOtherSubject(rival)
                && !slight
                && (soleReading || rival.affinity() >= needed || (!otherName && affinity.withoutNames(label) >= 0.85));
    }

    static boolean inPeriod(Figure claimed, Figure stated) {
        Period own = claimed.period();
        Period other = stated.period();
        return own == null
                || other == null
                || Times.sameExtent(own, other)
                || (own.day() > 0
                        && other.day() > 0
                        && Times.months(own) == 1
                        && !stated.cell()
                        && !Units.isMoney(stated.quantity().unit()));
    }

    /** "Rose to 8%" is not "rose by 8%", and the figure it rose from is neither. */
    static boolean samePart(Figure claimed, Figure stated) {
        Figure.Part own = claimed.part();
        Figure.Part other = stated.part();
        if (own == other) {
            return true;
        }
        if (own == Figure.Part.CHANGE || other == Figure.Part.CHANGE) {
            return own == Figure.Part.LEVEL || other == Figure.Part.LEVEL;
        }
        boolean dated = claimed.period() != null && stated.period() != null;
        return dated
                || (other != Figure.Part.FROM && !(own == Figure.Part.FROM && other == Figure.Part.TO))
                || (own == Figure.Part.LEVEL
                        && claimed.label().segment().stream()
                                .anyMatch(
                                        word -> word.kind() == Word.Kind.DATE
                                                || word.is(
                                                        "earlier|previous(ly)?|before|prior|last|ago|had|initial(ly)?|original(ly)?")))
                || (own == Figure.Part.LEVEL
                        && stated.label().segment().stream()
                                .anyMatch(word -> word.kind() == Word.Kind.NAME || word.is("for|among|of")));
    }

    /** What a company carried in a year says nothing of what each of its vessels carries. */
    private boolean hasOtherSubject(Stated rival) {
        List<Word> subject = comparison.claim().grammar().clauses().get(0).subject().stream()
                .filter(Word::matters)
                .toList();
        return !rival.figure().cell()
                && !subject.isEmpty()
                && Name.leading(rival.line().sentence())
                        .filter(name -> !name.isIn(comparison.claim()))
                        .isPresent()
                && subject.stream()
                        .noneMatch(word -> word.is("company|firm|group|business")
                                || Lexicon.isIn(word, rival.line().roots()));
    }
}
