package app.plumbline.workbench.batch;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Document;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.model.Progress;
import app.plumbline.pipeline.Checker;
import app.plumbline.report.CheckedDocument;
import app.plumbline.review.DraftSummary;
import app.plumbline.review.SourceEntry;
import app.plumbline.verdict.Profiles;
import app.plumbline.workbench.Drafts;
import app.plumbline.workbench.Event;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Policy;
import app.plumbline.workbench.Sample;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import app.plumbline.workbench.agents.AuditOptions;
import app.plumbline.workbench.export.ProjectDocuments;
import app.plumbline.workbench.search.Findings;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks files inside a project, which keeps them, their results and the reviewers' decisions. */
final class ProjectChecks {
    private static final int PAGE = 1_000;

    private final Supplier<Checker> checker;
    private final Home home;
    private final CheckRequest request;
    private final BatchListener listener;
    private final AuditOptions audit;
    private @Nullable Path scratch;

    /** A draft or a log of the project, and the file that it was asked for by. */
    private record Part(long id, boolean log, @Nullable Path file) {}

    ProjectChecks(
            Supplier<Checker> checker, Home home, CheckRequest request, AuditOptions audit, BatchListener listener) {
        this.audit = audit;
        LoadingCache<Boolean, Checker> once = Caffeine.newBuilder().build(unused -> checker.get());
        this.checker = () -> once.get(true);
        this.home = home;
        this.request = request;
        this.listener = listener;
    }

    /** The inputs and the sources have been read once already, so bad ones never reach the project. */
    Run start(Path folder, Inputs inputs, List<Path> sourceFiles, LinkedSources links) {
        if (audit.steps()
                || (request.fetching().citedLinks()
                        && inputs.all().stream().anyMatch(input -> input.draft() == null))) {
            throw new BadInputException(
                    "A log in a project is checked without --steps and --fetch-links: leave those out, or leave out --project.");
        }
        Session session = open(folder);
        try {
            session.listen(event -> {
                if (event instanceof Event.JobChanged changed && changed.job().total() > 0) {
                    listener.progress(
                            changed.job().title(),
                            (double) changed.job().done() / changed.job().total());
                }
            });
            session.links()
                    .keep(request.sources().stream()
                            .filter(SharedSources::isAddress)
                            .distinct()
                            .map(links::typed)
                            .toList());
            if (!sourceFiles.isEmpty()) {
                session.sources().addFiles(sourceFiles).await();
            }
            refresh(session);
            List<Part> parts = request.files().isEmpty()
                    ? Stream.concat(
                                    all(session).map(draft -> new Part(draft.id(), false, null)),
                                    session.logs().list().stream().map(log -> new Part(log.id(), true, null)))
                            .toList()
                    : filed(session, inputs);
            List<Long> ids =
                    parts.stream().filter(part -> !part.log()).map(Part::id).toList();
            if (parts.isEmpty()) {
                throw new BadInputException("The project " + folder + " has no drafts: give a file to check.");
            }
            if (request.fetching().citedLinks()) {
                ids.forEach(id -> session.links()
                        .keep(links.cited(
                                session.drafts().get(id).document().content(),
                                session.sources().of(id))));
            }
            // Every search comes first, since a page found for one draft is a source for all.
            Map<Long, Findings> found = new HashMap<>();
            if (links.searches().areOn()) {
                ids.forEach(id -> found.put(id, links.searches().in(session, id)));
                if (parts.stream().anyMatch(Part::log)) {
                    listener.warn(
                            "In a project, the web is searched for drafts only. To search for a log's claims, leave out --project.");
                }
            }
            var documents = new ProjectDocuments(session);

            Stream<CheckedDocument> checked = flattened(parts.stream()
                            .map(part -> part.log()
                                    ? audited(session, part)
                                    : Stream.of(noted(current(session, documents, part.id()), found.get(part.id())))))
                    .map(audit::gated);
            return new Run(
                    request.files().isEmpty() ? session.name() : request.title(),
                    checked.onClose(() -> close(session)).onClose(inputs::close));
        } catch (RuntimeException e) {
            close(session);
            throw e;
        }
    }

    private static CheckedDocument noted(CheckedDocument document, @Nullable Findings found) {
        return found == null ? document : document.withResult(found.noted(document.result()));
    }

    private Session open(Path folder) {
        var workbench = new Workbench(checker, home, Clock.systemUTC());
        Optional<Sample> sample = workbench.samples().stream()
                .filter(each -> SharedSources.real(each.folder()).equals(SharedSources.real(folder)))
                .findFirst();
        String profile = request.profile();
        if (sample.isPresent()) {
            Session session = new Workbench(checker, Home.at(scratch()), Clock.systemUTC()).openSample(sample.get());
            useProfile(session, profile);
            return session;
        }
        if (!Workbench.isProject(folder)) {
            if (request.files().isEmpty()) {
                return workbench.open(folder);
            }
            Session session =
                    workbench.create(folder, Inputs.name(folder.toAbsolutePath().normalize()));
            useProfile(session, profile);
            return session;
        }
        Session session = workbench.open(folder);
        // Changing a project's profile voids its signatures, which is too much for a passing flag to do.
        if (profile != null
                && !Policy.parseProfile(yaml(profile))
                        .equals(Policy.parseProfile(session.policy().profileYaml()))) {
            String own = session.policy().profile().name();
            close(session);
            throw new BadInputException("The project " + folder + " has its own profile, " + own
                    + ": leave out --profile, or change it in the window.");
        }
        return session;
    }

    private static void useProfile(Session session, @Nullable String profile) {
        if (profile != null) {
            session.policy().setProfileYaml(yaml(profile));
        }
    }

    private static String yaml(String profile) {
        String builtIn = profile.toLowerCase(Locale.ROOT);
        try {
            return Profiles.BUILT_IN.contains(builtIn) ? Profiles.yaml(builtIn) : Files.readString(Path.of(profile));
        } catch (IOException e) {
            throw new BadInputException("The profile " + profile + " cannot be read as UTF-8 text.", e);
        }
    }

    /** A source file that changed since it was last read must not vouch for a claim with its old words. */
    private void refresh(Session session) {
        for (SourceEntry source : session.sources().list()) {
            try {
                if (source.watch().file() != null) {
                    session.freshness().refresh(source.id()).await();
                }
            } catch (BadInputException e) {
                listener.warn(e.getMessage() + " Its last snapshot was used.");
            }
        }
    }

    /** A saved result is not good enough if its check failed, or if another judge gave it. */
    private CheckedDocument current(Session session, ProjectDocuments documents, long id) {
        Optional<DocumentResult> saved = session.drafts().get(id).result().filter(result -> result.error() == null);
        if (saved.isPresent()
                && (Run.failure(saved.get()).isPresent()
                        || !saved.get().judge().equals(checker.get().judgeVersion()))) {
            session.checks().recheck(id);
        }
        CheckedDocument document = documents.checked(id, Progress.NONE);
        Double threshold = request.threshold();
        return threshold == null ? document : document.withThreshold(threshold);
    }

    private List<Part> filed(Session session, Inputs inputs) {
        Set<Part> parts = new LinkedHashSet<>();
        for (Inputs.Input input : inputs.all()) {
            Document draft = input.draft();
            if (draft == null) {
                parts.add(new Part(
                        session.logs().importFile(input.file(), audit.fields()).await(), true, input.file()));
                continue;
            }
            List<DraftSummary> namesakes = all(session)
                    .filter(known -> Inputs.name(input.file()).equals(known.file())
                            && parts.stream().noneMatch(part -> !part.log() && part.id() == known.id()))
                    .toList();
            List<Long> known = sameDraft(session, namesakes, input.file(), draft);
            (known.isEmpty()
                            ? session.drafts()
                                    .importFiles(List.of(input.file()))
                                    .await()
                            : known)
                    .forEach(id -> parts.add(new Part(id, false, input.file())));
        }
        return List.copyOf(parts);
    }

    /** The audit goes on from where an earlier one stopped. A record's own threshold outranks the request's. */
    private Stream<CheckedDocument> audited(Session session, Part log) {
        session.logs().audit(log.id()).await();
        Double threshold = request.threshold();
        return session.logs().documents(log.id()).map(document -> {
            LoggedAnswer answer = document.answer().orElseThrow();
            CheckedDocument placed = log.file() == null
                    ? document
                    : document.from(new CheckedDocument.Origin(
                            log.file().toString(), answer.run().line(), answer));
            return threshold == null
                            || document.result().error() != null
                            || answer.run().expectations().minAccuracy() != null
                    ? placed
                    : placed.withThreshold(threshold);
        });
    }

    /** A changed file becomes a new version, unless that would push aside edits that were made in the project. */
    private List<Long> sameDraft(Session session, List<DraftSummary> namesakes, Path file, Document draft) {
        Drafts drafts = session.drafts();
        List<Long> ids = namesakes.stream()
                .filter(summary -> !summary.record())
                .map(DraftSummary::id)
                .toList();
        for (long id : ids) {
            if (drafts.get(id).text().equals(draft.content().text())) {
                return List.of(id);
            }
        }
        for (long id : ids) {
            if (drafts.original(id)
                    .filter(kept -> kept.text().equals(drafts.get(id).text()))
                    .isPresent()) {
                drafts.importVersion(id, file).await();
                return List.of(id);
            }
        }
        if (!ids.isEmpty()) {
            listener.warn(Inputs.name(file)
                    + " has been edited in the project, so the file was added beside it as another draft.");
        }
        return List.of();
    }

    /** Read through an iterator, flatMap would hold all of a log's results in memory. */
    private static <T> Stream<T> flattened(Stream<Stream<T>> parts) {
        Iterator<Stream<T>> waiting = parts.iterator();
        Deque<Iterator<T>> open = new ArrayDeque<>(List.of(Collections.<T>emptyIterator()));
        return Stream.<Optional<T>>generate(() -> {
                    while (!open.element().hasNext() && waiting.hasNext()) {
                        open.remove();
                        open.add(waiting.next().iterator());
                    }
                    return open.element().hasNext() ? Optional.of(open.element().next()) : Optional.empty();
                })
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private static Stream<DraftSummary> all(Session session) {
        Drafts drafts = session.drafts();
        return Stream.iterate(
                        drafts.page(0, PAGE),
                        page -> !page.isEmpty(),
                        page -> drafts.page(page.get(page.size() - 1).id(), PAGE))
                .flatMap(List::stream);
    }

    /** Samples are never written to, and a script that checks one should not leave a copy behind each time. */
    private Path scratch() {
        try {
            scratch = Files.createTempDirectory("plumbline");
            return scratch;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void close(Session session) {
        session.close();
        if (scratch != null) {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                listener.warn("The temporary folder " + scratch + " could not be removed.");
            }
        }
    }
}
