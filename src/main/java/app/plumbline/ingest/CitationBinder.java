package app.plumbline.ingest;

import app.plumbline.model.Block;
import app.plumbline.model.Citation;
import app.plumbline.model.Provenance;
import app.plumbline.model.Source;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the source that a citation means. Where two sources fit equally it binds neither, since a wrong binding is
 * worse than none. Safe to share between threads.
 */
public final class CitationBinder {
    private static final Pattern NUMBER =
            Pattern.compile("(?:[Ss]|" + Markers.SOURCE_WORD + "[\\h_:#-]{0,2}S?)?(\\d{1,4})");
    private static final Pattern WEB = Pattern.compile("(?i)https?://|www\\.");
    private static final Pattern HAS_EXTENSION = Pattern.compile(Markers.FILE + "$");
    private static final int OPENING = 1500;

    /** A source with its names in the forms they are compared in. */
    private record Candidate(
            Source source,
            Set<String> names,
            Set<String> files,
            Set<String> urls,
            Set<String> titles,
            String about,
            @Nullable String doi) {}

    private record Pointer(
            String label, @Nullable String url, @Nullable String entry) {}

    private final List<Candidate> candidates;
    private final Map<Pointer, Optional<Source>> bound = new ConcurrentHashMap<>();

    public CitationBinder(List<Source> sources) {
        candidates = sources.stream().map(CitationBinder::candidate).toList();
    }

    /** The alias to give a source that the user attaches to this citation. Unlike "1", it means one thing in all drafts. */
    public static String aliasFor(Citation citation) {
        String entry = citation.entry();
        return citation.url() != null ? citation.url() : entry != null && !entry.isBlank() ? entry : citation.label();
    }

    public Optional<Source> bind(Citation citation) {
        return bound.computeIfAbsent(
                new Pointer(citation.label().strip(), citation.url(), citation.entry()), this::find);
    }

    private Optional<Source> find(Pointer pointer) {
        return byUrl(pointer.url())
                .or(() -> byEntry(pointer))
                .or(() -> byName(pointer))
                .or(() -> byFileName(pointer.url()))
                .or(() -> byAuthor(pointer))
                .or(() -> byNumber(pointer))
                .map(Candidate::source);
    }

    private Optional<Candidate> byUrl(@Nullable String url) {
        if (url == null) {
            return Optional.empty();
        }
        String address = Links.normalise(url);
        // Snapshots of one address are the same source; a readable one, and then the latest, stands for it.
        return candidates.stream()
                .filter(candidate -> candidate.urls().contains(address))
                .reduce((first, later) ->
                        later.source().unavailable() == null || first.source().unavailable() != null ? later : first);
    }

    private Optional<Candidate> byEntry(Pointer pointer) {
        String entry = Objects.requireNonNullElse(pointer.entry(), "");
        String doi = Links.doi(entry + " " + Objects.requireNonNullElse(pointer.url(), ""));
        String key = Texts.key(entry.replaceAll("https?://\\S+", " "));
        String padded = " " + key + " ";
        return only(candidate -> candidate.names().contains(lower(entry)))
                .or(() -> only(candidate -> doi != null && doi.equals(candidate.doi())))
                .or(() -> only(candidate -> candidate.files().stream().anyMatch(file -> namesFile(lower(entry), file))))
                .or(() -> only(candidate ->
                        !elsewhere(pointer, candidate) && candidate.titles().contains(key)))
                .or(() -> only(candidate -> !elsewhere(pointer, candidate)
                        && candidate.titles().stream()
                                .anyMatch(title -> isTelling(title) && padded.contains(" " + title + " "))
                        && !otherYear(key, candidate)));
    }

    private static boolean namesFile(String entry, String file) {
        int at = entry.indexOf(file);
        return at == 0 || (at > 0 && " (\"'“`:".indexOf(entry.charAt(at - 1)) >= 0);
    }

    /** "Report" or "Annual report" could be part of any entry. */
    private static boolean isTelling(String title) {
        return title.split(" ", -1).length >= 3
                || title.length() >= 16
                || (title.length() >= 6 && Texts.isUnspaced(title.charAt(0)));
    }

    private static boolean otherYear(String entry, Candidate candidate) {
        List<String> cited = years(entry);
        List<String> own = years(candidate.about());
        return !cited.isEmpty() && !own.isEmpty() && Collections.disjoint(cited, own);
    }

    private static List<String> years(String key) {
        return Arrays.stream(key.split(" ", -1))
                .filter(word -> word.matches("(?:19|20)\\d\\d"))
                .toList();
    }

    /** Whether both have web addresses, which by now are known to differ. */
    private static boolean elsewhere(Pointer pointer, Candidate candidate) {
        return pointer.url() != null
                && WEB.matcher(pointer.url()).lookingAt()
                && !pointer.url().contains("doi.org/")
                && !candidate.urls().isEmpty();
    }

    private Optional<Candidate> byName(Pointer pointer) {
        String label = lower(pointer.label());
        String key = Texts.key(label);
        return only(candidate -> candidate.source().aliases().contains(pointer.label()))
                .or(() -> only(
                        candidate -> candidate.source().id().equals(pointer.label()) && !elsewhere(pointer, candidate)))
                .or(() -> only(candidate -> candidate.names().contains(label) && !elsewhere(pointer, candidate)))
                .or(() -> only(candidate -> !NUMBER.matcher(label).matches()
                        && (pointer.url() == null || isTelling(key))
                        && candidate.titles().contains(key)
                        && !elsewhere(pointer, candidate)));
    }

    /** A link to a local file, or to a file that the user has downloaded under its own name. */
    private Optional<Candidate> byFileName(@Nullable String url) {
        if (url == null) {
            return Optional.empty();
        }
        String file = lower(Names.last(Links.decode(url.replaceFirst("[?#].*", ""))));
        if (WEB.matcher(url).lookingAt()) {
            boolean telling = Names.stem(file).length() >= 12 || file.matches(".*\\d{4}.*");
            return only(candidate ->
                    telling && candidate.urls().isEmpty() && candidate.files().contains(file));
        }
        return only(candidate -> candidate.names().contains(file));
    }

    private Optional<Candidate> byAuthor(Pointer pointer) {
        return AuthorYear.ofLabel(pointer.label())
                .flatMap(work -> only(candidate -> work.isIn(candidate.about()) && !elsewhere(pointer, candidate)));
    }

    private Optional<Candidate> byNumber(Pointer pointer) {
        int number = number(pointer.label());
        if (number < 0 || pointer.url() != null || pointer.entry() != null) {
            return Optional.empty();
        }
        if (candidates.stream()
                .anyMatch(candidate -> number(Names.stem(candidate.source().id())) >= 0)) {
            return only(candidate -> number(Names.stem(candidate.source().id())) == number);
        }
        List<Candidate> given = candidates.stream()
                .filter(candidate -> !WebSources.wasLinked(candidate.source()))
                .toList();
        return number >= 1 && number <= given.size() ? Optional.of(given.get(number - 1)) : Optional.empty();
    }

    private static int number(String label) {
        Matcher number = NUMBER.matcher(label);
        return number.matches() ? Integer.parseInt(number.group(1)) : -1;
    }

    private Optional<Candidate> only(Predicate<Candidate> test) {
        List<Candidate> found = candidates.stream().filter(test).limit(2).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static Candidate candidate(Source source) {
        Provenance provenance = source.provenance();
        Set<String> names = new HashSet<>();
        Set<String> files = new HashSet<>();
        Set<String> urls = new HashSet<>();
        Set<String> titles = new HashSet<>(Set.of(Texts.key(provenance.title())));
        for (String name :
                Stream.concat(Stream.of(source.id()), source.aliases().stream()).toList()) {
            names.add(lower(name));
            if (WEB.matcher(name).lookingAt()) {
                urls.add(Links.normalise(name));
            } else if (HAS_EXTENSION.matcher(name).find()) {
                files.add(lower(Names.last(name)));
                names.addAll(List.of(lower(Names.last(name)), lower(Names.stem(name))));
                titles.add(Texts.key(Names.stem(name)));
            }
        }
        if (provenance.url() != null) {
            urls.add(Links.normalise(provenance.url()));
        }
        names.remove("");
        titles.remove("");
        LocalDate published = provenance.published();
        String about = Stream.of(
                        String.join(" ", titles),
                        provenance.author(),
                        provenance.publisher(),
                        published == null ? null : "" + published.getYear())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "))
                .replaceAll("(?<=\\p{L})(?=\\d{4})", " ");
        return new Candidate(source, names, files, urls, titles, Texts.key(about), doi(source));
    }

    /** Its own DOI: in its address, or at the top of a text long enough for that not to be its bibliography. */
    private static @Nullable String doi(Source source) {
        String text = source.content().text();
        int end = source.content().blocks().stream()
                .filter(block -> block.kind() == Block.Kind.REFERENCE || block.kind() == Block.Kind.NOTE)
                .mapToInt(block -> block.span().start())
                .findFirst()
                .orElse(text.length());
        return Links.doi(Objects.requireNonNullElse(source.provenance().url(), "") + " "
                + text.substring(0, Math.min(end, OPENING)));
    }

    private static String lower(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
