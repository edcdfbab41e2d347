package app.plumbline.references.write;

import app.plumbline.references.CheckedBibliography;
import app.plumbline.references.CheckedReference;
import app.plumbline.references.Listing;
import app.plumbline.references.Spelling;
import app.plumbline.references.Work;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The formats that reference managers read. */
public enum Interchange {
    BIBTEX("BibTeX", "bib"),
    RIS("RIS", "ris"),
    CSL_JSON("CSL-JSON", "json");

    private final String title;
    private final String extension;

    Interchange(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Each entry as its registry has it, where the work is identified, and otherwise as it was read, with a note that says so. */
    public String write(CheckedBibliography bibliography) {
        var text = new StringBuilder();
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        Set<String> keys = new HashSet<>();
        for (CheckedReference entry : bibliography.entries()) {
            Optional<Listing> listing = entry.lookup().identified();
            Work work = listing.map(Listing::work).orElse(entry.reference().parsed());
            String note = entry.retracted()
                    ? "Retracted"
                    : listing.isPresent()
                            ? ""
                            : "Not confirmed by a registry: "
                                    + entry.lookup().status().words()
                                    + (work.title().isEmpty()
                                            ? ". " + entry.reference().input()
                                            : "");
            String key = key(entry, work, keys);
            switch (this) {
                case BIBTEX -> text.append(BibtexWriter.bibtex(work, key, note));
                case RIS -> text.append(RisWriter.ris(work, key, note));
                case CSL_JSON -> items.add(CslItems.put(CslItems.csl(work, key), "note", note));
            }
        }
        return this == CSL_JSON ? items.toPrettyString() + "\n" : text.toString();
    }

    /** A key that the user's file gave is kept, since their manuscript cites it. */
    private static String key(CheckedReference entry, Work work, Set<String> taken) {
        String label = entry.reference().label();
        String made = (work.authors().isEmpty()
                        ? "ref"
                        : Spelling.key(work.authors().get(0).family()).replaceAll("[^a-z]", ""))
                + Objects.toString(work.year(), "");
        String base =
                entry.reference().span() == null && label.matches("[^\\s,{}]+") ? label : made.isEmpty() ? "ref" : made;
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? base : base + "-" + n)
                .filter(taken::add)
                .findFirst()
                .orElseThrow();
    }
}
