package app.plumbline.workbench.writing;

import app.plumbline.ingest.Ingest;
import app.plumbline.judge.llm.Drafting;
import app.plumbline.judge.llm.LanguageModel;
import app.plumbline.judge.llm.ServiceFailure;
import app.plumbline.language.Sentences;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Content;
import app.plumbline.model.Contract;
import app.plumbline.model.Document;
import app.plumbline.model.Evidence;
import app.plumbline.model.Passage;
import app.plumbline.model.Profile;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.model.Verdict;
import app.plumbline.pipeline.CheckListener;
import app.plumbline.pipeline.Checker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites sentences and answers questions from one set of sources. Its methods are slow. */
public final class GuardedWriter implements AutoCloseable {
    private static final int REGENERATIONS = 2;

    private final Drafting drafting;
    private final Checker checker;
    private final Guard guard;
    private final Map<String, String> titles;
    private final Profile profile;
    private final CheckListener listener;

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
        this.guard = new Guard(
                checker, checker.open(sources, null, progress), contract, profile, CheckListener.stoppedBy(progress));
        this.titles = sources.stream()
                .collect(Collectors.toMap(
                        Source::id, source -> source.provenance().title(), (first, second) -> first));

        this.profile = profile;
        this.listener = CheckListener.stoppedBy(progress);
    }

    public Written answer(String question) {
        if (question.isBlank()) {
            throw new BadInputException("There is no question to answer.");
        }
        Document asked = new Document("question", "Question", Ingest.standard().parse(question), null);
        Claim search = checker.claimAt(asked, new Span(0, asked.content().text().length()), null, profile);
        List<Passage> pack = pack(guard.check(asked, List.of(search)));
        var blank = new Document("answer", "Answer", Content.EMPTY, null);
        return write(Drafting.Task.ANSWER, question, blank, new Span(0, 0), pack, List.of());
    }

    /** Rewrites the sentence in which this stretch lies. */
    Written rewrite(Document document, Span within) {
        List<Claim> claims = checker.extract(document, profile).claims();
        Span sentence = sentenceAround(document.content(), within, claims);
        List<Claim> inside =
                claims.stream().filter(claim -> claim.span().overlaps(sentence)).toList();
        List<ClaimResult> results = guard.check(
                document, inside.isEmpty() ? List.of(checker.claimAt(document, within, null, profile)) : inside);
        return write(
                Drafting.Task.REWRITE,
                sentence.of(document.content().text()),
                document,
                sentence,
                pack(results),
                Guard.errors(results));
    }

    /** Rewrites each sentence that has a claim which is not supported. */
    public void rewriteFlagged(Document document, Consumer<Written> each) {
        int done = 0;
        for (ClaimResult result :
                guard.check(document, checker.extract(document, profile).claims())) {
            if (result.verdict() != Verdict.SUPPORTED && result.claim().span().start() >= done) {
                Written written = rewrite(document, result.claim().span());
                done = written.span().end();
                each.accept(written);
            }
        }
    }

    @Override
    public void close() {
        guard.close();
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
            List<String> errors = guard.verify(document, written, pack, results);
            if (errors.isEmpty()) {
                List<Written.Cited> citations = results.stream()
                        .flatMap(Guard::support)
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

    /** The context pack: only passages that the gate admitted. */
    private static List<Passage> pack(List<ClaimResult> results) {
        return results.stream()
                .flatMap(result -> result.evidence().stream())
                .map(Evidence::passage)
                .distinct()
                .toList();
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
