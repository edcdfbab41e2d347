package app.plumbline.references;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bibliography with each entry's look-up, and the labels of citations that lead to no entry. */
public record CheckedBibliography(List<CheckedReference> entries, List<String> unlisted) {
    public static final CheckedBibliography EMPTY = new CheckedBibliography(List.of(), List.of());

    public CheckedBibliography {
        entries = List.copyOf(entries);
        unlisted = List.copyOf(unlisted);
    }

    public static CheckedBibliography of(Bibliography bibliography, Function<Reference, Lookup> lookups) {
        List<CheckedReference> entries = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (Reference reference : bibliography.references()) {
            Lookup lookup = lookups.apply(reference);
            int number = entries.size() + 1;
            List<String> names = names(reference, lookup);
            Integer earlier = names.stream()
                    .filter(seen::containsKey)
                    .map(seen::get)
                    .findFirst()
                    .orElse(null);
            names.forEach(name -> seen.putIfAbsent(name, number));
            entries.add(new CheckedReference(number, reference, lookup, earlier));
        }
        return new CheckedBibliography(entries, bibliography.unlisted());
    }

    /** Two entries that share any of these are for one work. */
    private static List<String> names(Reference reference, Lookup lookup) {
        Work work = reference.parsed();
        String doi = lookup.identified()
                .map(found -> found.work().doi())
                .orElse(lookup.status().alarm() ? "" : work.doi());
        String title = Spelling.key(work.title());
        String author = work.authors().isEmpty()
                ? work.url()
                : Spelling.key(work.authors().get(0).family());
        // One author's editorials or reports of a year can share a short title.
        String place = title.length() < 25 ? work.volume() + " " + work.pages() + " " + work.url() : "";
        return Stream.of(doi, title.isEmpty() ? work.url() : author + " " + work.year() + " " + title + " " + place)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public long problems() {
        return entries.stream().filter(CheckedReference::problem).count();
    }

    /** The entries whose work a registry has named for certain. */
    public List<CheckedReference> identified() {
        return entries.stream()
                .filter(entry -> entry.lookup().identified().isPresent())
                .toList();
    }

    /** Whether any entry has been looked up, or an attempt made. */
    public boolean asked() {
        return entries.stream().anyMatch(entry -> !entry.lookup().equals(Lookup.NOT_ASKED));
    }

    /** Such as "12 references: 9 OK, 2 not found, 1 retracted." */
    public String summary() {
        if (entries.isEmpty()) {
            return "No references were found.";
        }
        Map<String, Long> counts = entries.stream()
                .sorted(Comparator.comparing(CheckedReference::problem)
                        .thenComparing(entry -> entry.lookup().status()))
                .collect(Collectors.groupingBy(CheckedReference::headline, LinkedHashMap::new, Collectors.counting()));
        return entries.size() + (entries.size() == 1 ? " reference: " : " references: ")
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + inSentence(count.getKey())
                                + (count.getValue() > 1 && count.getKey().endsWith("match") ? "es" : ""))
                        .collect(Collectors.joining(", "))
                + ".";
    }

    public Optional<String> unlistedLine() {
        return unlisted.isEmpty()
                ? Optional.empty()
                : Optional.of("Cited, but not in the list: " + String.join("; ", unlisted) + ".");
    }

    private static String inSentence(String words) {
        return Character.isUpperCase(words.charAt(1))
                ? words
                : Character.toLowerCase(words.charAt(0)) + words.substring(1);
    }
}
