package app.plumbline.workbench.writing;

import app.plumbline.ingest.Ingest;
import app.plumbline.judge.llm.Drafting;
import app.plumbline.judge.llm.LanguageModel;
import app.plumbline.judge.llm.ServiceFailure;
import app.plumbline.language.Sentences;
import app.plumbline.model.Action;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Citation;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Content;
import app.plumbline.model.Contract;
import app.plumbline.model.Document;
import app.plumbline.model.Evidence;
import app.plumbline.model.Extraction;
import app.plumbline.model.Passage;
import app.plumbline.model.Profile;
import app.plumbline.model.Progress;
import app.plumbline.model.Role;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.model.Verdict;
import app.plumbline.pipeline.CheckListener;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.ResultCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites sentences and answers questions from one set of sources. Its methods are slow. */
public final class GuardedWriter implements AutoCloseable {
    private static final int REGENERATIONS = 2;

    private final Drafting drafting;
    private final Checker checker;
    private final Checker.Library library;
    private final Map<String, String> titles;
    private final Contract contract;
    private final Profile profile;
    private final CheckListener listener;
    private final Ingest ingest = Ingest.standard();
    private final ResultCache cache = ResultCache.inMemory();

    /** The checker is the local one, so that the model never vouches for its own words. */
    GuardedWriter(
            LanguageModel model,
            Checker checker,
            List<Source> sources,
            Contract contract,
            Profile profile,
            Progress progress) {
        if (model.answersOnlyYesOrNo()) {
            throw new BadInputException(
                    model.name() + " answers only yes or no. Choose another language model to write with.");
        }
        this.drafting = new Drafting(model);
        this.checker = checker;
        this.library = checker.open(sources, null, progress);
        this.titles = sources.stream()
                .collect(Collectors.toMap(
                        Source::id, source -> source.provenance().title(), (first, second) -> first));
        this.contract = contract;
        this.profile = profile;
        this.listener = CheckListener.stoppedBy(progress);
    }

    public Written answer(String question) {
        if (question.isBlank()) {
            throw new BadInputException("There is no question to answer.");
        }
        Document asked = new Document("question", "Question", ingest.parse(question), null);
        Claim search = checker.claimAt(asked, new Span(0, asked.content().text().length()), null, profile);
        List<Passage> pack = pack(check(asked, List.of(search)));
        var blank = new Document("answer", "Answer", Content.EMPTY, null);
        return write(Drafting.Task.ANSWER, question, blank, new Span(0, 0), pack, List.of());
    }

    /** Rewrites the sentence in which this stretch lies. */
    public Written rewrite(Document document, Span within) {
        List<Claim> claims = checker.extract(document, profile).claims();
        Span sentence = sentenceAround(document.content(), within, claims);
        List<Claim> inside =
                claims.stream().filter(claim -> claim.span().overlaps(sentence)).toList();
        List<ClaimResult> results =
                check(document, inside.isEmpty() ? List.of(checker.claimAt(document, within, null, profile)) : inside);
        return write(
                Drafting.Task.REWRITE,
                sentence.of(document.content().text()),
                document,
                sentence,
                pack(results),
                errors(results));
    }

    /** Rewrites each sentence that has a claim which is not supported. */
    public void rewriteFlagged(Document document, Consumer<Written> each) {
        int done = 0;
        for (ClaimResult result :
                check(document, checker.extract(document, profile).claims())) {
            if (result.verdict() != Verdict.SUPPORTED && result.claim().span().start() >= done) {
                Written written = rewrite(document, result.claim().span());
                done = written.span().end();
                each.accept(written);
            }
        }
    }

    @Override
    public void close() {
        library.close();
    }

    private Written write(
            Drafting.Task task, String subject, Document document, Span span, List<Passage> pack, List<String> faults) {
        String original = span.of(document.content().text());
        List<String> corrections = new ArrayList<>(faults);
        List<Drafting.Rejected> rejected =
                new ArrayList<>(faults.isEmpty() ? List.of() : List.of(new Drafting.Rejected(original, faults)));
        String refusal = "The sources hold nothing to write it from.";
        for (int attempt = 0; attempt <= REGENERATIONS && !pack.isEmpty(); attempt++) {
            Optional<String> text = draft(task, subject, pack, rejected);
            if (text.isEmpty()) {
                refusal = "The model finds that the sources do not hold what is needed.";
                break;
            }
            var written = new Written(span, original, text.get(), corrections, List.of(), "");
            List<ClaimResult> results = new ArrayList<>();
            List<String> errors = verify(document, written, pack, results);
            if (errors.isEmpty()) {
                List<Written.Cited> citations = results.stream()
                        .flatMap(GuardedWriter::support)
                        .map(passage -> new Written.Cited(
                                titles.getOrDefault(passage.source(), passage.source()), passage.quote()))
                        .distinct()
                        .toList();
                return new Written(span, original, text.get(), corrections, citations, "");
            }
            errors.stream().filter(error -> !corrections.contains(error)).forEach(corrections::add);
            rejected.add(new Drafting.Rejected(text.get(), errors));
            refusal = "None of the model's " + (REGENERATIONS + 1) + " attempts passed the check.";
        }
        return new Written(span, original, "", corrections, List.of(), refusal);
    }

    private Optional<String> draft(
            Drafting.Task task, String subject, List<Passage> pack, List<Drafting.Rejected> rejected) {
        try {
            return drafting.write(task, subject, pack, rejected, listener);
        } catch (ServiceFailure e) {
            throw new WritingFailed(String.valueOf(e.getMessage()), e);
        }
    }

    /** Checks the text in its place, where its pronouns and citations have their meaning. Fills in the results and gives the errors. */
    private List<String> verify(Document document, Written written, List<Passage> pack, List<ClaimResult> results) {
        Content content = ingest.revise(
                document.content(), written.appliedTo(document.content().text()));
        var revised = new Document(document.id(), document.title(), content, document.query());
        Span span = new Span(0, written.text().length()).shifted(written.span().start());
        Extraction found = checker.extract(revised, profile);
        results.addAll(check(
                revised,
                found.claims().stream()
                        .filter(claim -> claim.span().overlaps(span))
                        .toList()));
        List<String> errors = new ArrayList<>(errors(results));
        results.stream()
                .filter(result -> result.verdict() == Verdict.SUPPORTED
                        && support(result).noneMatch(passage -> isIn(pack, passage)))
                .forEach(result -> errors.add("“" + result.claim().text() + "” is not from the context."));
        found.skipped().stream()
                .filter(skipped -> skipped.span().overlaps(span))
                .forEach(skipped -> errors.add("“" + skipped.text() + "” is not a statement that can be checked."));
        if (results.isEmpty() && errors.isEmpty()) {
            errors.add("It states no fact.");
        }
        if (!cited(document.content(), written.span()).equals(cited(content, span))) {
            errors.add("It drops the sentence's citation, or adds one.");
        }
        return errors;
    }

    private List<ClaimResult> check(Document document, List<Claim> claims) {
        return library.check(document, new Extraction(claims, List.of()), contract, profile, cache, listener)
                .claims();
    }

    private static List<String> errors(List<ClaimResult> results) {
        return results.stream()
                .filter(result -> result.verdict() != Verdict.SUPPORTED
                        || result.decision().action() == Action.HUMAN_REVIEW)
                .map(result ->
                        "“" + result.claim().text() + "”: " + result.decision().explanation())
                .toList();
    }

    /** The context pack: only passages that the gate admitted. */
    private static List<Passage> pack(List<ClaimResult> results) {
        return results.stream()
                .flatMap(result -> result.evidence().stream())
                .map(Evidence::passage)
                .distinct()
                .toList();
    }

    private static Stream<Passage> support(ClaimResult result) {
        return result.evidence().stream()
                .filter(one -> one.role() == Role.SUPPORTING)
                .map(Evidence::passage);
    }

    private static boolean isIn(List<Passage> pack, Passage passage) {
        return pack.stream()
                .anyMatch(given ->
                        given.source().equals(passage.source()) && given.span().overlaps(passage.span()));
    }

    private static Set<String> cited(Content content, Span span) {
        return content.citations().stream()
                .filter(citation -> citation.span().overlaps(span))
                .map(Citation::label)
                .collect(Collectors.toSet());
    }

    /** In a table the claim's cell stands for its sentence. A list's bullet is no part of one. */
    private static Span sentenceAround(Content content, Span within, List<Claim> claims) {
        Span whole = content.blocks().stream()
                .filter(block -> block.row() == null && block.span().overlaps(within))
                .flatMap(block -> Sentences.split(block.span().of(content.text())).stream()
                        .map(span -> span.shifted(block.span().start())))
                .filter(within::overlaps)
                .reduce(within, Span::joined);
        Span grown = claims.stream().map(Claim::span).filter(whole::overlaps).reduce(whole, Span::joined);
        Matcher bullet = Pattern.compile("(?:[-*+>]|\\d+[.)])\\s+").matcher(grown.of(content.text()));
        return bullet.lookingAt() ? new Span(grown.start() + bullet.end(), grown.end()) : grown;
    }
}
