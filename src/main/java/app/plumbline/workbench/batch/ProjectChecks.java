package app.plumbline.workbench.batch;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import app.plumbline.model.Document;
import app.plumbline.model.DocumentResult;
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
import app.plumbline.workbench.export.ProjectDocuments;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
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
    private @Nullable Path scratch;

    ProjectChecks(Supplier<Checker> checker, Home home, CheckRequest request, BatchListener listener) {
        LoadingCache<Boolean, Checker> once = Caffeine.newBuilder().build(unused -> checker.get());
        this.checker = () -> once.get(true);
        this.home = home;
        this.request = request;
        this.listener = listener;
    }

    /** The inputs and the sources have been read once already, so bad ones never reach the project. */
    Run start(Path folder, Inputs inputs, List<Path> sourceFiles, LinkedSources links) {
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
            List<Long> ids = request.files().isEmpty()
                    ? all(session).map(DraftSummary::id).toList()
                    : filed(session, inputs);
            if (ids.isEmpty()) {
                throw new BadInputException("The project " + folder + " has no drafts: give a file to check.");
            }
            if (request.fetching().citedLinks()) {
                ids.forEach(id -> session.links()
                        .keep(links.cited(
                                session.drafts().get(id).document().content(),
                                session.sources().of(id))));
            }
            var documents = new ProjectDocuments(session);
            Stream<CheckedDocument> checked = ids.stream().map(id -> current(session, documents, id));
            return new Run(
                    request.files().isEmpty() ? session.name() : request.title(),
                    checked.onClose(() -> close(session)).onClose(inputs::close));
        } catch (RuntimeException e) {
            close(session);
            throw e;
        }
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

    private List<Long> filed(Session session, Inputs inputs) {
        Set<Long> ids = new LinkedHashSet<>();
        for (Inputs.Input input : inputs.all()) {
            List<DraftSummary> namesakes = all(session)
                    .filter(draft -> Inputs.name(input.file()).equals(draft.file()) && !ids.contains(draft.id()))
                    .toList();
            Document draft = input.draft();
            List<Long> known = draft == null
                    ? sameLog(session, namesakes, input.file())
                    : sameDraft(session, namesakes, input.file(), draft);
            ids.addAll(
                    known.isEmpty()
                            ? session.drafts()
                                    .importFiles(List.of(input.file()))
                                    .await()
                            : known);
        }
        return List.copyOf(ids);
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

    private static List<Long> sameLog(Session session, List<DraftSummary> namesakes, Path file) {
        String hash = namesakes.isEmpty() ? "" : Digest.of(Inputs.bytes(file));
        return namesakes.stream()
                .map(DraftSummary::id)
                .filter(id -> hash.equals(session.drafts().versions(id).get(0).original()))
                .toList();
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
