package app.plumbline.workbench.search;

import app.plumbline.ingest.Fetched;
import app.plumbline.model.Claim;
import app.plumbline.model.Provenance;
import app.plumbline.model.Source;
import app.plumbline.model.Tier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Which fetched pages may become sources, and with what standing. */
final class FoundPages {

    private FoundPages() {}

    static List<Fetched> usable(List<Fetched> pages, List<Claim> document, List<Source> atHand, Set<String> problems) {
        Set<String> hashes = atHand.stream().map(Source::hash).collect(Collectors.toCollection(HashSet::new));
        List<Fetched> usable = new ArrayList<>();
        for (Fetched page : pages) {
            if (page.status() != Fetched.Status.READ) {
                problems.add(page.url() + " could not be used. " + page.source().unavailable());
            } else if (isCopy(page.source(), document)) {
                problems.add(page.url()
                        + " was left out: it repeats the draft word for word, and a draft cannot vouch for itself.");
            } else if (hashes.add(page.source().hash())) {
                usable.add(page);
            }
        }
        return usable;
    }

    private static boolean isCopy(Source page, List<Claim> document) {
        String text = letters(page.content().text());
        long repeated = document.stream()
                .map(claim -> letters(claim.text()))
                .filter(claim -> claim.length() >= 20 && text.contains(claim))
                .count();
        return repeated >= 3 && repeated * 2 > document.size();
    }

    private static String letters(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}]", "");
    }

    static Fetched tertiary(Fetched page) {
        Source was = page.source();
        Provenance from = was.provenance();
        var provenance = new Provenance(
                from.title(),
                from.url(),
                from.publisher(),
                from.author(),
                from.published(),
                from.retrieved(),
                Tier.TERTIARY);
        return new Fetched(
                page.url(),
                page.status(),
                new Source(was.id(), was.hash(), provenance, was.content(), was.aliases(), was.unavailable()),
                page.bytes(),
                page.privateHost(),
                page.warnings());
    }
}
