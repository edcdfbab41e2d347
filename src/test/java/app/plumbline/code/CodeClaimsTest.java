package app.plumbline.code;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.ingest.Ingest;
import app.plumbline.judge.Judges;
import app.plumbline.model.Block;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Contract;
import app.plumbline.model.Document;
import app.plumbline.model.Evidence;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.model.Verdict;
import app.plumbline.pipeline.CheckListener;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.Checks;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.pipeline.ResultCache;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class CodeClaimsTest {
    private static final Checker CHECKER = Pipeline.with(Judges.rules());
    private static final List<Source> SHOP = sourcesIn(Path.of("src/test/resources/code/shop"));
    private static final Checker.Library LIBRARY = CHECKER.open(SHOP, null, Progress.NONE);

    private static List<Source> sourcesIn(Path folder) {
        Ingest ingest = Ingest.standard();
        return ingest.list(folder).stream()
                .map(file -> ingest.read(file, Progress.NONE)
                        .asSource(
                                folder.relativize(file).toString().replace('\\', '/'),
                                file.getFileName().toString()))
                .toList();
    }

    private static List<ClaimResult> check(String draft) {
        Document document = Checks.document(draft);
        return LIBRARY.check(
                        document,
                        CHECKER.extract(document, Checks.GENERAL),
                        Contract.NONE,
                        Checks.GENERAL,
                        ResultCache.inMemory(),
                        CheckListener.SILENT)
                .claims();
    }

    private static List<ClaimResult> check(String draft, Source... sources) {
        return Checks.check(CHECKER, Checks.document(draft), List.of(sources), Contract.NONE, Checks.GENERAL)
                .claims();
    }

    private static Source file(String name, String text) {
        return Ingest.standard()
                .read(name, text.getBytes(StandardCharsets.UTF_8), Progress.NONE)
                .asSource(name, name);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/code/claims.tsv", delimiter = '\t', quoteCharacter = '~')
    void theSyntaxSettlesEachClaim(Verdict expected, String sentence) {
        assertThat(check(sentence))
                .as(sentence)
                .isNotEmpty()
                .allSatisfy(result -> assertThat(result.verdict())
                        .as(sentence + " " + result.decision().explanation())
                        .isEqualTo(expected));
    }

    @Test
    void theEvidenceIsTheFileAndLineEvenAfterWideCharacters() {
        Source source = file("größe.py", "# 日本語 🙂\r\ndef größe():\r\n    return miß('é')\r\n");
        ClaimResult result = check("`größe` calls `miß`.", source).get(0);
        Evidence evidence = result.evidence().get(0);
        assertThat(result.flagged()).isFalse();
        assertThat(result.decision().explanation()).contains("größe.py:3");
        assertThat(evidence.passage().location().describe()).isEqualTo("line 3");
        assertThat(evidence.passage().quote()).isEqualTo("return miß('é')");
        assertThat(evidence.decisive().get(0).of(source.content().text())).isEqualTo("miß");
    }

    @Test
    void sentencesThatOpenWithANameAreClaimsOfTheirOwn() {
        assertThat(check("`checkout` calls `total`. `checkout` calls `audit`. checkout calls charge."))
                .extracting(ClaimResult::verdict)
                .containsExactly(Verdict.SUPPORTED, Verdict.CONTRADICTED, Verdict.SUPPORTED);
    }

    @Test
    void proseCannotOverruleTheCodeAndStillSettlesItsOwnClaims() {
        String text = "`run` calls `stop`. Halden imports steel.";
        assertThat(check(text, file("a.py", "def run():\n    pass\n"), file("notes.md", text)))
                .extracting(ClaimResult::verdict)
                .containsExactly(Verdict.CONTRADICTED, Verdict.SUPPORTED);
    }

    @Test
    void codeThatCannotBeParsedSettlesNothing() {
        assertThat(check(
                        "`run` does not call `stop`. There is no function `halt`. `start` calls `halt`.",
                        file("a.py", "def run(:\n    go(\n"),
                        file("b.rs", "// start calls halt.\nfn halt() {}\n")))
                .extracting(ClaimResult::verdict)
                .hasSize(3)
                .containsOnly(Verdict.INSUFFICIENT);
    }

    @Test
    void damagedFilesNeverFailACheck() {
        Random random = new Random(8);
        for (int round = 0; round < 40; round++) {
            Source whole = SHOP.get(round % SHOP.size());
            StringBuilder text = new StringBuilder(whole.content().text());
            for (int cut = 0; cut < 4; cut++) {
                int at = random.nextInt(text.length() - 20);
                text.delete(at, at + random.nextInt(20));
            }
            assertThat(Walker.read(file(whole.id(), text.toString())).inwards())
                    .allMatch(one -> one.span.end() <= text.length());
        }
    }

    @Test
    void aSourceGivenAsTextIsCodeIfItHasAFilesName() {
        assertThat(Ingest.standard()
                        .parseSource("x = 1", "S1", "app/a.py")
                        .blocks()
                        .get(0)
                        .location()
                        .place())
                .isEqualTo("app/a.py");
        assertThat(Ingest.standard()
                        .parseSource("It is a runtime.", "Node.js")
                        .blocks()
                        .get(0)
                        .kind())
                .isEqualTo(Block.Kind.PARAGRAPH);
    }

    @Test
    void aCodeBlockInProseProvesNoRelationButStillServesOtherClaims() {
        Source guide = Checks.source("guide", """
        `render` calls `draw` on every frame.

        ```python
        def checkout(cart):
            # never calls refund
            charge(total(cart))
        ```

        ```sh
        pip install cartlib --upgrade
        ```
        """);

        assertThat(check("`charge` calls `checkout`. `checkout` calls `refund`.", guide))
                .hasSize(2)
                .allSatisfy(result -> {
                    assertThat(result.verdict()).isEqualTo(Verdict.INSUFFICIENT);
                    assertThat(result.rejected())
                            .anyMatch(rejection -> rejection.explanation().contains("Add its file"));
                });
        assertThat(check("`render` calls `draw` on every frame.", guide).get(0).verdict())
                .isEqualTo(Verdict.SUPPORTED);
        assertThat(check("You install cartlib with pip.", guide).get(0).rejected())
                .noneMatch(rejection -> rejection.explanation().contains("Add its file"));
    }
}
