package app.plumbline.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes the third-party notices from the jars that ship, and from packaging/notices for what jars do not say. */
final class Notices {
    /** Marks a library whose licence has no text here. An installer is not built while there is one. */
    static final String MISSING = "LICENCE TEXT MISSING";

    private static final Pattern LEGAL =
            Pattern.compile("(?i)(.*/)?(licen[sc]e|notice|copying|thirdpartynotices)[^/]*(?<!\\.class)");

    /** Each text in notices/licences, and how POMs spell its name. Where a library offers a choice, the first is taken. */
    private static final List<Map.Entry<String, String>> LICENCES = List.of(
            Map.entry("Apache-2.0", "apache"),
            Map.entry("MIT", "\\bmit\\b"),
            Map.entry("BSD-2-Clause", "bsd.2|2.clause bsd"),
            Map.entry("BSD-3-Clause", "bsd"),
            Map.entry("Unicode-3.0", "unicode"),
            Map.entry("MPL-2.0", "mpl.2"),
            Map.entry("LGPL", "lgpl|lesser general"),
            Map.entry("GPL-2.0-with-Classpath-exception", "gpl.?v?2.*(ce|cpe|classpath)"),
            Map.entry("CC-BY-SA-3.0", "attribution-sharealike 3"));

    private final Path checkout;
    private final Path inputs;
    private final StringBuilder text = new StringBuilder();

    private Notices(Path checkout) {
        this.checkout = checkout;
        inputs = checkout.resolve("packaging/notices");
    }

    static String of(Path checkout, List<Library> libraries) throws IOException {
        var notices = new Notices(checkout);
        notices.text.append(Files.readString(notices.inputs.resolve("preface.txt")));
        notices.ownParts();
        notices.list(libraries);
        notices.licences();
        notices.enclosed(libraries);
        return notices.text.toString();
    }

    private void ownParts() throws IOException {
        String card = Files.readString(checkout.resolve("docs/model-card.md"));
        Matcher data = Pattern.compile("(?s)\n## Data\n(.*?)\n## ").matcher(card);
        if (!data.find()) {
            throw new IOException("docs/model-card.md has no section named Data");
        }
        section("The judge's training data", data.group(1));
        section(
                "Citation styles",
                Files.readString(checkout.resolve("src/main/resources/app/plumbline/references/write/styles/NOTICE")));
        for (Path file : filesIn(checkout.resolve("themes/fonts"))) {
            String name = String.valueOf(file.getFileName());
            if (name.endsWith("-LICENSE.txt")) {
                section("The font " + name.replace("-LICENSE.txt", ""), Files.readString(file));
            }
        }
    }

    private void list(List<Library> libraries) throws IOException {
        List<String[]> holders = Files.readAllLines(inputs.resolve("holders.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\\s+", 2))
                .toList();
        Set<String> entries = new TreeSet<>();
        for (Library library : libraries) {
            String credit = holders.stream()
                    .filter(holder -> library.id().startsWith(holder[0]))
                    .map(holder -> holder[1])
                    .findFirst()
                    .orElse(library.makers().isEmpty() ? "" : "By " + String.join(", ", library.makers()));
            entries.add(Stream.of(library.id() + " " + library.version(), licence(library), credit, library.site())
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n    ")));
        }
        section("Libraries", String.join("\n", entries));
    }

    private static String licence(Library library) {
        String stated = String.join(" or ", library.licences());
        return LICENCES.stream()
                .filter(known -> Pattern.compile(known.getValue(), Pattern.CASE_INSENSITIVE)
                        .matcher(stated)
                        .find())
                .map(known -> known.getKey() + (library.licences().size() > 1 ? ", chosen from " + stated : ""))
                .findFirst()
                .orElse(MISSING + ": " + stated);
    }

    private void licences() throws IOException {
        section("Licence: Apache-2.0", Files.readString(checkout.resolve("LICENSE")));
        for (Path file : filesIn(inputs.resolve("licences"))) {
            section("Licence: " + String.valueOf(file.getFileName()).replace(".txt", ""), Files.readString(file));
        }
    }

    /** Each distinct licence and notice file inside the jars, once. */
    private void enclosed(List<Library> libraries) throws IOException {
        Map<String, Set<String>> owners = new LinkedHashMap<>();
        for (Library library : libraries) {
            try (var zip = new ZipFile(library.jar().toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (LEGAL.matcher(entry.getName()).matches()) {
                        String body = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                        owners.computeIfAbsent(body.replace("\r", "").strip(), unused -> new TreeSet<>())
                                .add(library.id());
                    }
                }
            }
        }
        owners.forEach((body, ids) -> section("Enclosed in " + String.join("\n        and ", ids), body));
    }

    private void section(String title, String body) {
        String rule = "=".repeat(80);
        text.append(String.join("\n", "", rule, title, rule, "", body.strip(), ""));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
