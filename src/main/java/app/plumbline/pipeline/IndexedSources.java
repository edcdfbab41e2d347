package app.plumbline.pipeline;

import app.plumbline.code.Codebase;
import app.plumbline.evidence.Corpus;
import app.plumbline.evidence.Retriever;
import app.plumbline.ingest.CitationBinder;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Citation;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Document;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One check's sources: by id, by citation, and by search. */
final class IndexedSources {
    private record Pointer(
            String label, @Nullable String url, @Nullable String entry) {}

    private final List<Source> sources;
    private final Map<String, Source> byId = new LinkedHashMap<>();
    private final CitationBinder binder;
    private final Map<Pointer, Optional<Source>> bound = new ConcurrentHashMap<>();
    private final Corpus corpus;
    private final Codebase code;
    private final CodeExcerpts excerpts;
    private final List<Retriever> retrievers;
    private final ResultCache answers = ResultCache.inMemory();

    IndexedSources(List<Source> sources, List<Retriever> plugIns, @Nullable Path index, Progress progress) {
        this(sources, plugIns, new Corpus(prose(sources), index, progress));
    }

    private IndexedSources(List<Source> sources, List<Retriever> plugIns, Corpus corpus) {
        this.sources = List.copyOf(sources);
        for (Source source : sources) {
            if (byId.put(source.id(), source) != null) {
                throw new BadInputException("Two sources have the id \"" + source.id() + "\".");
            }
        }
        binder = new CitationBinder(sources);
        this.corpus = corpus;
        code = new Codebase(sources);
        excerpts = new CodeExcerpts(sources);
        retrievers = Stream.concat(Stream.of(corpus), plugIns.stream()).toList();
    }

    Optional<IndexedSources> widenedTo(List<Source> all, List<Retriever> plugIns) {
        List<Source> added = all.stream()
                .filter(source -> !source.equals(byId.get(source.id())))
                .toList();
        return added.size() + sources.size() == all.size()
                ? Optional.of(new IndexedSources(all, plugIns, corpus.plus(prose(added))))
                : Optional.empty();
    }

    /** These sources never change, so a claim that was checked against them need not be searched for again. */
    Optional<ClaimResult> answerTo(String question) {
        // A plug-in may find something new each time.
        return retrievers.size() == 1 ? answers.find(question) : Optional.empty();
    }

    void remember(String question, ClaimResult answer) {
        answers.store(question, answer);
    }

    /** Code is never searched as prose, since the words of a comment or a name would pass for evidence. */
    private static List<Source> prose(List<Source> sources) {
        return sources.stream().filter(source -> !Codebase.isCode(source)).toList();
    }

    Codebase code() {
        return code;
    }

    CodeExcerpts excerpts() {
        return excerpts;
    }

    Corpus corpus() {
        return corpus;
    }

    Map<String, Source> byId() {
        return byId;
    }

    int available() {
        return (int)
                sources.stream().filter(source -> source.unavailable() == null).count();
    }

    /** One for each source or missing source, however often it is cited. */
    List<ScrubTest.Cited> bind(List<Citation> citations) {
        Map<String, ScrubTest.Cited> distinct = new LinkedHashMap<>();
        citations.stream()
                .map(citation ->
                        new ScrubTest.Cited(citation, sourceOf(citation).orElse(null)))
                .forEach(cited -> distinct.putIfAbsent(cited.id(), cited));
        return List.copyOf(distinct.values());
    }

    /** How the document cites this source elsewhere, or could by its id. */
    Optional<Citation> citationOf(String source, Document document) {
        Citation byName = new Citation(new Span(0, 0), source, null, null);
        return Stream.concat(
                        document.content().citations().stream()
                                .filter(citation -> !citation.label().contains("://")),
                        Stream.of(byName))
                .filter(citation -> sourceOf(citation)
                        .filter(found -> found.id().equals(source))
                        .isPresent())
                .findFirst();
    }

    Retriever.Retrieved retrieve(Claim claim, Set<String> cited) {
        List<Retriever.Retrieved> all = retrievers.stream()
                .map(retriever -> retriever.retrieve(claim, cited, sources))
                .toList();
        return new Retriever.Retrieved(
                all.stream().flatMap(one -> one.passages().stream()).toList(),
                all.stream().flatMap(one -> one.queries().stream()).toList());
    }

    private Optional<Source> sourceOf(Citation citation) {
        return bound.computeIfAbsent(
                new Pointer(citation.label(), citation.url(), citation.entry()), key -> binder.bind(citation));
    }
}
