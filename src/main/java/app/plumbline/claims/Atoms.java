package app.plumbline.claims;

import app.plumbline.language.Clause;
import app.plumbline.language.Sentence;
import app.plumbline.language.Speech;
import app.plumbline.language.Word;
import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.List;

/** Splits a sentence into clauses that can each be checked alone. */
final class Atoms {
    /** Under these, a later clause does not stand alone: it is reported, supposed or denied along with the first. */
    private static final String SCOPE = Speech.VERB
            + "|if|unless|whether|either|neither|nor|that|according|respectively|reportedly|allegedly|accused|:|\"";

    /** A span into the sentence, and the clause as a sentence of its own. */
    record Atom(Span span, String statement) {}

    private Atoms() {}

    static List<Atom> of(Sentence sentence) {
        List<Word> all = withoutEnd(sentence.words());
        if (all.isEmpty()) {
            return List.of();
        }
        List<Atom> whole = List.of(new Atom(Sentence.spanOf(all), sentence.text()));
        if (!sentence.isEnglish() || !sentence.has(";|and|but|while|whereas|although|though|yet")) {
            return whole;
        }
        List<Clause> clauses = sentence.grammar().clauses();
        List<Atom> atoms = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= clauses.size(); next++) {
            if (next == clauses.size() || standsAlone(sentence, clauses.get(next - 1), clauses.get(next))) {
                atoms.add(atom(sentence, clauses.subList(first, next), clauses.get(0)));
                first = next;
            }
        }
        return atoms.size() == 1 ? whole : atoms;
    }

    private static boolean standsAlone(Sentence sentence, Clause previous, Clause clause) {
        if (clause.words().isEmpty()
                || previous.words().isEmpty()
                || clause.verb() == null
                || clause.subject().isEmpty()
                || clause.link().equals("because")) {
            return false;
        }
        List<Word> before = sentence.words().subList(0, clause.words().get(0).index());
        boolean ambiguousSubject = clause.sharesSubject()
                && previous.words().stream()
                        .anyMatch(word -> word.is("which|who|where|when|after|before|as|because|not|no"));
        boolean elliptical = clause.complement().stream()
                        .noneMatch(word -> word.kind() != Word.Kind.FUNCTION && word.kind() != Word.Kind.MARK)
                && !clause.verb().matters();
        return before.stream().noneMatch(word -> word.is(SCOPE))
                && !sentence.has("respectively")
                && !ambiguousSubject
                && !elliptical;
    }

    private static Atom atom(Sentence sentence, List<Clause> clauses, Clause opening) {
        Clause clause = clauses.get(0);
        int from = clause.words().get(0).index();
        List<Word> last = clauses.get(clauses.size() - 1).words();
        List<Word> words = withoutEnd(sentence.words()
                .subList(
                        sentence.has(from, "while|although|though|whereas|and|but") ? from + 1 : from,
                        last.get(last.size() - 1).index() + 1));
        String text = sentence.textOf(words);
        if (clause.sharesSubject()) {
            text = sentence.textOf(clause.subject()) + " " + text;
        } else if (!clause.equals(opening)
                && clause.subject().size() == 1
                && clause.subject().get(0).is("he|she|it|they")
                && clause.subject().get(0).equals(words.get(0))
                && Antecedents.fits(words.get(0), opening.subject())) {
            text = sentence.textOf(opening.subject())
                    + text.substring(words.get(0).text().length());
        }
        if (!clause.equals(opening)) {
            text = withLeadingPeriod(sentence, opening, text);
        }
        return new Atom(Sentence.spanOf(words), Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".");
    }

    /** "In 2024, sales rose 8% and costs fell 2%" gives both figures for 2024. */
    private static String withLeadingPeriod(Sentence sentence, Clause opening, String clause) {
        Sentence own = Sentence.of(clause);
        boolean leads = sentence.has(0, "in|during|for")
                && !sentence.periods().isEmpty()
                && sentence.periods().get(0).span().start() < 12
                && !opening.subject().isEmpty();
        return leads
                        && own.periods().isEmpty()
                        && !own.quantities().isEmpty()
                        && !own.has("later|earlier|now|today|since|next|last|ago")
                ? clause + " in " + sentence.periods().get(0).text()
                : clause;
    }

    private static List<Word> withoutEnd(List<Word> words) {
        int end = words.size();
        while (end > 1 && words.get(end - 1).is("[.!,;:。！]")) {
            end--;
        }
        return words.subList(0, end);
    }
}
