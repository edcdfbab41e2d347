package app.plumbline.judge;

import app.plumbline.language.Cells;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Name;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import app.plumbline.language.Words;
import app.plumbline.model.Row;
import app.plumbline.model.Suggestion;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a table or a tool's result says beyond its figures: flags, states, and which values belong together. */
record RowChecks(Comparison comparison, Findings findings) {
    private static final String OUTCOME = "(?i)(is )?(success(ful)?|ok|succeeded|completed?|valid|approved|found)";

    void run() {
        List<Line> rows = comparison.lines().stream()
                .filter(line -> line.passage().row() != null)
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        mixed(rows).ifPresent(findings::add);
        comparison
                .closest()
                .filter(rows::contains)
                .ifPresent(row -> cells(row)
                        .forEach(cell -> flag(row, cell)
                                .or(() -> state(row, cell))
                                .or(() -> named(row, cell))
                                .ifPresent(findings::add)));
    }

    private static List<Row.Cell> cells(Line line) {
        return Stream.ofNullable(line.passage().row())
                .flatMap(row -> row.cells().stream())
                .toList();
    }

    /** "delivered: false" denies "delivered", and "success: false" denies whatever was attempted. */
    private Optional<Finding> flag(Line row, Row.Cell cell) {
        Sentence claim = comparison.claim();
        String key = Cells.inWords(cell.header());
        if (!cell.text().matches("(?i)true|false|yes|no")) {
            return Optional.empty();
        }
        boolean holds = cell.text().matches("(?i)true|yes");
        boolean denies = claim.has("fail(s|ed)?|declined|unsuccessful|off|disabled|out|un.*(ed|ble)")
                || claim.grammar().clauses().stream().anyMatch(clause -> Polarity.isNegated(claim, clause));
        List<Word> words = Sentence.of(key).keyWords();
        List<Word> named = words.stream()
                .filter(word -> words.size() == 1 || !word.is("enabled|active|allowed|included|required|flag"))
                .toList();
        boolean about = !named.isEmpty()
                && named.stream()
                        .allMatch(word -> claim.roots().contains(word.root())
                                || (Lexicon.isIn(word, claim.roots())
                                        && comparison.words().stream()
                                                .noneMatch(own ->
                                                        Lexicon.same(own, word) && comparison.hasLiterally(own))));
        boolean outcome = key.matches(OUTCOME) && !holds && claim.quantities().isEmpty();
        if (holds == denies && (outcome || (about && (!holds || claim.keyWords().size() <= 4)))) {
            return Optional.of(
                    Finding.of(Fault.NEGATED, true, "", "The source has “" + key + "” as " + cell.text() + ".")
                            .at(row, cell.text()));
        }
        if (about) {
            findings.byLogic();
        }
        return Optional.empty();
    }

    /** "Confirmed", where the status is "cancelled". */
    private Optional<Finding> state(Line row, Row.Cell cell) {
        List<Word> value = Sentence.of(Cells.inWords(cell.text())).keyWords();
        if (value.size() != 1
                || comparison.claim().roots().contains(value.get(0).root())
                || comparison.claim().has("not|n't|no")) {
            return Optional.empty();
        }
        Word stated = value.get(0);
        return comparison.words().stream()
                .filter(own -> !comparison.has(own)
                        && (Lexicon.isOpposite(own, stated.root()) || Lexicon.isAlternative(own, stated.root())))
                .findFirst()
                .map(own -> Finding.of(
                                Fault.OPPOSITE,
                                true,
                                own.text(),
                                "The source says “" + cell.text() + "”, not “" + own.text() + "”.")
                        .at(row, cell.text()));
    }

    /** The claim names a column, and gives for it a name or code that the row does not have. */
    private Optional<Finding> named(Line row, Row.Cell cell) {
        Sentence claim = comparison.claim();
        List<Word> key = Sentence.of(Cells.inWords(cell.header())).keyWords();
        List<Name> absent = claim.names().stream()
                .filter(name ->
                        !name.isIn(row.sentence()) && name.words().stream().noneMatch(comparison::has))
                .toList();
        boolean stated = cell.text().matches("[\\p{Lu}\\d].{0,40}")
                && Sentence.of(cell.text()).periods().isEmpty()
                && Collections.disjoint(Words.roots(cell.text()), claim.roots());
        if (absent.size() != 1
                || !stated
                || key.isEmpty()
                || !key.stream().allMatch(word -> Lexicon.isIn(word, claim.roots()))
                || absent.get(0).text().matches(".*\\d.*") != cell.text().matches(".*\\d.*")) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                        Fault.NAME_CONFLICT,
                        true,
                        absent.get(0).text(),
                        "The source says " + cell.text() + ", not "
                                + absent.get(0).text() + ".")
                .at(row, cell.text())
                .fixedBy(Suggestion.Kind.NAME, cell.text()));
    }

    /** The claim puts together two values that stand in different rows of one table. */
    private Optional<Finding> mixed(List<Line> rows) {
        Sentence claim = comparison.claim();
        if (claim.names().size() != 2
                || claim.has("and|or|than|both|not|versus|vs|behind|ahead|after|before|compared|,")) {
            return Optional.empty();
        }
        Name one = claim.names().get(0);
        Name other = claim.names().get(1);
        List<Line> first = rows.stream().filter(row -> one.isIn(row.sentence())).toList();
        List<Line> second =
                rows.stream().filter(row -> other.isIn(row.sentence())).toList();
        boolean mixed = !first.isEmpty()
                && !second.isEmpty()
                && Collections.disjoint(first, second)
                && headers(first.get(0)).equals(headers(second.get(0)))
                && column(first.get(0), one) != column(second.get(0), other);
        return mixed
                ? Optional.of(Finding.of(
                                Fault.ROWS_MIXED,
                                true,
                                other.text(),
                                "The source has " + one.text() + " and " + other.text() + " in different rows.")
                        .at(first.get(0), one.text()))
                : Optional.empty();
    }

    private static List<String> headers(Line line) {
        return cells(line).stream().map(Row.Cell::header).toList();
    }

    private static int column(Line row, Name name) {
        return IntStream.range(0, cells(row).size())
                .filter(i -> name.isIn(Sentence.of(cells(row).get(i).text())))
                .findFirst()
                .orElse(-1);
    }
}
