package app.plumbline.workbench.batch;

import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Contract;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import app.plumbline.workbench.search.Findings;
import app.plumbline.workbench.search.SearchSettings;
import app.plumbline.workbench.search.WebSearch;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The web searches of one run; none unless the user asked. */
final class Searches {
    private final @Nullable WebSearch search;
    private final BatchListener listener;
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    /** A service that is not set up is refused here, before anything is checked. */
    Searches(Supplier<Workbench> workbench, Fetching fetching, BatchListener listener) {
        this.listener = listener;
        search = fetching.engines().isEmpty()
                ? null
                : new SearchSettings(workbench.get()).search(fetching.engines(), fetching.allowedHosts());
    }

    Findings after(DocumentResult result, List<Source> sources, Progress progress) {
        if (search == null) {
            return Findings.NONE;
        }
        List<Claim> open = result.claims().stream()
                .filter(WebSearch::isWorthSearching)
                .map(ClaimResult::claim)
                .toList();
        return reported(search.find(
                open, result.claims().stream().map(ClaimResult::claim).toList(), sources, Contract.NONE, progress));
    }

    /** Keeps the pages in the project. */
    Findings in(Session session, long draft) {
        return search == null
                ? Findings.NONE
                : reported(search.into(
                                session,
                                draft,
                                WebSearch.unsettled(
                                        session.checks().check(draft).await()))
                        .await());
    }

    boolean areOn() {
        return search != null;
    }

    private Findings reported(Findings found) {
        found.problems().stream().filter(reported::add).forEach(listener::warn);
        return found;
    }
}
