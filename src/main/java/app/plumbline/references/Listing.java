package app.plumbline.references;

import java.util.Comparator;
import java.util.List;

/**
 * A registry's record of a work.
 *
 * @param titles every form of the title: with and without its subtitle, and in the original language
 * @param years of print and of online publication
 * @param containers the container's full and short names
 * @param summary the abstract
 * @param fullText the address of an open PDF
 */
public record Listing(
        String registry,
        Work work,
        List<String> titles,
        List<Integer> years,
        List<String> containers,
        List<Author> editors,
        List<Notice> notices,
        String summary,
        String fullText) {
    public Listing {
        titles = titles.stream().filter(title -> !title.isEmpty()).distinct().toList();
        years = years.stream().distinct().toList();
        containers =
                containers.stream().filter(name -> !name.isEmpty()).distinct().toList();
        editors = List.copyOf(editors);
        notices = notices.stream()
                .distinct()
                .sorted(Comparator.comparing(Notice::kind))
                .toList();
    }

    public boolean retracted() {
        return notices.stream().anyMatch(notice -> notice.kind() == Notice.Kind.RETRACTION);
    }

    /** Where a reader finds the work; empty if the registry gives no address. */
    public String address() {
        return work.doi().isEmpty() ? work.url() : "https://doi.org/" + work.doi();
    }
}
