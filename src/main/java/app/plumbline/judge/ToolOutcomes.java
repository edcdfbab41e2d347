package app.plumbline.judge;

import app.plumbline.language.Cells;
import app.plumbline.language.Clause;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import app.plumbline.language.Words;
import app.plumbline.model.Row;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A tool's result that has a claim's words, and says in another field that it is not so. */
final class ToolOutcomes {
    private static final String STATE = "(?i)(.* )?(status|state|result|outcome)";
    private static final String UNDONE =
            "(?i)(not .*|.*(fail|error|declin|reject|denied|cancel|abort|timed? ?out|pending|awaiting|queued|skipped|blocked|rolled back|unauthori|forbidden).*|draft|requested|scheduled|processing|in progress)";
    private static final String TRIAL = "(?i)(is )?(dry ?run|simulat(e|ed|ion)|test mode|preview)";
    private static final String SUCCESS = "(?i)(.* )?(success(ful)?|ok|succeeded)";

    private static final String NOT_THE_CASE =
            "(?i)(previous|prior|old|expected|requested|desired|wanted|question|query|request|prompt|rule|condition)(?: \\w+)?";

    private ToolOutcomes() {}

    /** "Transferred $250", where the status is "declined".  */
    static Optional<Finding> undone(Comparison comparison) {
        Sentence claim = comparison.claim();
        Clause clause = claim.grammar().clauses().get(0);
        Word verb = clause.verb();
        Line row = comparison.closest().orElse(null);
        if (row == null
                || verb == null
                || !verb.matters()
                || !verb.is(".*ed|sent|paid|made|bought|sold|ran|run|built|wr(ote|itten)")
                || verb.is(
                        "placed|ordered|created|requested|submitted|opened|tried|attempted|returned|reported|started|received|found|checked")
                || claim.words().stream()
                        .anyMatch(word -> Polarity.negates(claim, word) || word.is(UNDONE + "|would|will"))) {
            return Optional.empty();
        }
        return Stream.ofNullable(row.passage().row())
                .flatMap(cells -> cells.cells().stream())
                .filter(cell -> saysUndone(Cells.inWords(cell.header()), Cells.inWords(cell.text()), verb))
                .findFirst()
                .map(cell -> Finding.of(
                                Fault.HEDGE_DROPPED,
                                true,
                                verb.text(),
                                "The source has “" + Cells.inWords(cell.header()) + "” as " + cell.text() + ".")
                        .at(row, cell.text()));
    }

    private static boolean saysUndone(String key, String value, Word verb) {
        return (key.matches(STATE) && value.matches(UNDONE) && value.length() < 30)
                || (key.matches(TRIAL) && value.equalsIgnoreCase("true"))
                || (key.matches(SUCCESS) && value.equalsIgnoreCase("false"))
                || (value.equals("null") && Sentence.of(key).roots().contains(verb.root()));
    }

    /** "Is resolved", where that is the previous status, or the one that was expected or asked about. */
    static Optional<Finding> otherField(Clipping clipping) {
        List<Row.Cell> cells = Stream.ofNullable(clipping.line().passage().row())
                .flatMap(row -> row.cells().stream())
                .toList();
        for (Word own :
                clipping.isDenial() ? List.<Word>of() : clipping.clause().predicate()) {
            List<String> keys = cells.stream()
                    .filter(cell -> own.matters()
                            && Words.roots(Cells.inWords(cell.text())).contains(own.root()))
                    .map(cell -> Cells.inWords(cell.header()))
                    .toList();
            if (!keys.isEmpty()
                    && keys.stream()
                            .allMatch(key ->
                                    key.matches(NOT_THE_CASE) && !clipping.keeps(key.replaceFirst(NOT_THE_CASE, "$1")))
                    && cells.stream()
                            .noneMatch(cell ->
                                    Words.roots(Cells.inWords(cell.header())).contains(own.root())
                                            && !keys.contains(Cells.inWords(cell.header())))) {
                return clipping.found(
                        Fault.MERE_MENTION,
                        !keys.get(0).matches("(?i)question|query|request|prompt"),
                        own.text(),
                        own.text(),
                        "The source has “" + own.text() + "” only under “" + keys.get(0) + "”.");
            }
        }
        return Optional.empty();
    }
}
