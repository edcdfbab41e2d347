package app.plumbline.ingest.logs;

import app.plumbline.ingest.Ingest;
import app.plumbline.ingest.LogText;
import app.plumbline.ingest.logs.Answers.Seen;
import app.plumbline.model.Content;
import app.plumbline.model.Digest;
import app.plumbline.model.Provenance;
import app.plumbline.model.RunStep.Material;
import app.plumbline.model.Source;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Merges what a model was shown into distinct sources, each with an id of its own. */
final class SeenSources {
    private static final Ingest INGEST = Ingest.standard();

    private SeenSources() {}

    /** A page that was first listed and then opened is one source, and so is a result that came twice. */
    static void add(List<Seen> seen, Seen next) {
        Material added = next.material();
        String url = added.provenance().url();
        for (int i = 0; i < seen.size(); i++) {
            Seen old = seen.get(i);
            Material known = old.material();
            boolean same = added.id() == null
                    ? known.equals(added)
                            || (url != null && url.equals(known.provenance().url()))
                    : added.excerpt()
                            && added.id().equals(known.id())
                            && Objects.equals(url, known.provenance().url());
            if (same) {
                if (!known.text().contains(added.text())) {
                    String text =
                            added.text().contains(known.text()) ? added.text() : known.text() + "\n\n" + added.text();
                    seen.set(
                            i,
                            new Seen(
                                    old.id(),
                                    next.step(),
                                    new Material(
                                            known.id(),
                                            known.provenance(),
                                            text,
                                            old.incomplete() && added.excerpt())));
                }
                return;
            }
        }
        Set<String> taken = seen.stream().map(Seen::id).collect(Collectors.toSet());
        String free = Source.freeId(next.id(), id -> !taken.contains(id));
        if (added.id() == null || free.equals(next.id())) {
            seen.add(new Seen(free, next.step(), added));
        } else {
            // A marker means the latest source to bear its label.

            seen.replaceAll(old -> old.id().equals(next.id()) ? new Seen(free, old.step(), old.material()) : old);
            seen.add(next);
        }
    }

    static Source source(Seen seen) {
        Provenance given = seen.material().provenance();
        var provenance = new Provenance(
                given.title().isEmpty() ? seen.id() : given.title(),
                given.url(),
                given.publisher(),
                given.author(),
                given.published(),
                null,
                given.tier());
        String text = seen.material().text();
        boolean empty = LogText.isBlank(text);
        return new Source(
                seen.id(),
                Digest.of(text),
                provenance,
                empty ? Content.EMPTY : INGEST.parseSource(text, seen.id(), provenance.title()),
                List.of(),
                empty ? "The record gives no text for this source." : null);
    }
}
