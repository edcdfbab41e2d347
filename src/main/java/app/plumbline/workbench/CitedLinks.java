package app.plumbline.workbench;

import app.plumbline.ingest.Fetched;
import app.plumbline.ingest.WebSources;
import app.plumbline.model.Progress;
import app.plumbline.review.SourceEntry;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Fetches the links that drafts cite. Nothing here runs unless a user has asked for it. */
public final class CitedLinks {
    /**
     * What came of one link.
     *
     * @param problem why it was not read; null if it was
     * @param dead whether an archive's copy is worth asking for
     * @param privateHost the host that the user would have to allow first
     */
    public record Result(
            String url,
            @Nullable String problem,
            boolean dead,
            @Nullable String privateHost) {}

    private final Ledger ledger;
    private final Sources sources;
    private final Intake intake;
    private final Jobs jobs;

    CitedLinks(Ledger ledger, Sources sources, Intake intake, Jobs jobs) {
        this.ledger = ledger;
        this.sources = sources;
        this.intake = intake;
        this.jobs = jobs;
    }

    public Web web() {
        return intake.web();
    }

    /** The addresses that a draft cites and has no readable source for. It touches no network. */
    public List<String> unmet(long draft) {
        return WebSources.unmet(ledger.draft(draft).document().content(), sources.of(draft));
    }

    /** Keeps a dated snapshot of each link. One that cannot be read becomes an unavailable source, never evidence. */
    public Job<List<Result>> fetch(List<String> urls) {
        return fetch(urls, web().sources(List.of())::cited);
    }

    /** Keeps the archive's latest copy of each link in place of the page. */
    public Job<List<Result>> fetchArchived(List<String> urls) {
        return fetch(urls, web().sources(List.of())::archived);
    }

    private Job<List<Result>> fetch(List<String> urls, BiFunction<String, Progress, Fetched> way) {
        List<String> chosen = List.copyOf(urls);
        return jobs.submit("Fetching " + (chosen.size() == 1 ? chosen.get(0) : chosen.size() + " links"), progress -> {
            List<Fetched> fetched = WebSources.all(chosen, way, progress);
            progress.stopIfCancelled();
            return keep(fetched);
        });
    }

    /** Adds pages that have been fetched already. A failure never takes the place of a snapshot that could be read. */
    public List<Result> keep(List<Fetched> fetched) {
        List<SourceEntry> readable = sources.list().stream()
                .filter(entry -> entry.unavailable() == null)
                .toList();
        List<Intake.SourceFile> files = fetched.stream()
                .filter(page -> page.status() == Fetched.Status.READ
                        || readable.stream().noneMatch(entry -> entry.aliases().contains(page.url())))
                .map(intake::fetched)
                .toList();
        if (!files.isEmpty()) {
            sources.add(files, (transaction, entry) -> {});
        }
        return fetched.stream()
                .map(page -> new Result(
                        page.url(),
                        page.source().unavailable(),
                        page.status() == Fetched.Status.DEAD,
                        page.privateHost()))
                .toList();
    }
}
