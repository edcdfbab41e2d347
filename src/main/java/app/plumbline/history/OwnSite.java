package app.plumbline.history;

import app.plumbline.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The user's own domains, and what they published when. */
public record OwnSite(List<String> domains, List<Publication> publications) {
    public static final OwnSite NONE = new OwnSite(List.of(), List.of());

    public OwnSite {
        domains = List.copyOf(domains);
        publications = List.copyOf(publications);
    }

    /** Takes domains or whole addresses. */
    public OwnSite withDomains(List<String> given) {
        return new OwnSite(
                given.stream()
                        .map(name -> CitationTally.domainOf(name)
                                .filter(domain -> domain.matches("[\\p{L}\\p{N}.-]+")
                                        && !name.strip().contains(" "))
                                .orElseThrow(() -> new BadInputException(
                                        "“" + name + "” is not a domain: give it like example.org.")))
                        .distinct()
                        .toList(),
                publications);
    }

    /** Takes them from a CSV file with the columns date, title and, if wanted, url. */
    public OwnSite withPublicationsIn(Path file) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setIgnoreHeaderCase(true)
                .setAllowMissingColumnNames(true)
                .setTrim(true)
                .get();
        try (CSVParser rows = CSVParser.parse(Files.readString(file).replace("\uFEFF", ""), format)) {
            return new OwnSite(
                    domains, rows.stream().map(row -> publication(row, file)).toList());
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new BadInputException(
                    file + (Files.exists(file) ? " cannot be read as CSV in UTF-8." : " does not exist."), e);
        }
    }

    boolean owns(String domain) {
        return domains.stream().anyMatch(own -> domain.equals(own) || domain.endsWith("." + own));
    }

    private static Publication publication(CSVRecord row, Path file) {
        LocalDate date = Optional.ofNullable(cell(row, "date"))
                .flatMap(RecordFields::time)
                .map(time -> LocalDate.ofInstant(time, ZoneOffset.UTC))
                .orElseThrow(() -> new BadInputException("Row " + (row.getRecordNumber() + 1) + " of "
                        + file.getFileName() + " needs a “date” written as YYYY-MM-DD."));
        String url = cell(row, "url");
        return new Publication(
                date, Objects.requireNonNullElse(cell(row, "title"), Objects.requireNonNullElse(url, "Untitled")), url);
    }

    private static @Nullable String cell(CSVRecord row, String column) {
        return row.isSet(column) && !row.get(column).isEmpty() ? row.get(column) : null;
    }
}
