package app.plumbline.references;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A publication's details, as an entry gives them or as a registry holds them.
 *
 * @param type a CSL item type, such as "article-journal"; a preprint is "article"
 * @param etAl whether the list of authors was cut short
 * @param container the journal, the proceedings or the book that holds it
 * @param doi in lower case, with no "doi:" or address before it
 */
public record Work(
        String type,
        List<Author> authors,
        boolean etAl,
        String title,
        @Nullable Integer year,
        String container,
        String volume,
        String issue,
        String pages,
        String publisher,
        String doi,
        String arxiv,
        String url) {
    public static final String ARTICLE = "article-journal";
    public static final String PAPER = "paper-conference";
    public static final String PREPRINT = "article";
    public static final String WEB = "webpage";
    public static final String LEGAL = "legislation";
    public static final String OTHER = "document";

    public Work {
        authors = List.copyOf(authors);
    }

    /** Whether it is of a kind that the registries can be expected to know. */
    public boolean scholarly() {
        return type.equals(ARTICLE) || type.equals(PAPER) || type.equals(PREPRINT);
    }

    public String authorLine() {
        return authors.stream().map(Author::inverted).collect(Collectors.joining("; ")) + (etAl ? " et al." : "");
    }

    public Builder toBuilder() {
        var copy = new Builder();
        copy.type = type;
        copy.authors = authors;
        copy.etAl = etAl;
        copy.title = title;
        copy.year = year;
        copy.container = container;
        copy.volume = volume;
        copy.issue = issue;
        copy.pages = pages;
        copy.publisher = publisher;
        copy.doi = doi;
        copy.arxiv = arxiv;
        copy.url = url;
        return copy;
    }

    /** A work while its fields are being found. */
    public static final class Builder {
        public String type = OTHER;
        public List<Author> authors = List.of();
        public boolean etAl;
        public String title = "";
        public @Nullable Integer year;
        public String container = "";
        public String volume = "";
        public String issue = "";
        public String pages = "";
        public String publisher = "";
        public String doi = "";
        public String arxiv = "";
        public String url = "";

        public Work build() {
            return new Work(
                    type,
                    authors,
                    etAl,
                    title,
                    year,
                    container,
                    volume,
                    issue,
                    pages.replaceAll("\\s*\\p{Pd}+\\s*", "-").strip(),
                    publisher,
                    doi.toLowerCase(Locale.ROOT),
                    arxiv,
                    url);
        }
    }
}
