package app.plumbline.references.write;

import app.plumbline.model.BadInputException;
import app.plumbline.references.Spelling;
import app.plumbline.references.Work;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.undercouch.citeproc.CSL;
import de.undercouch.citeproc.ListItemDataProvider;
import de.undercouch.citeproc.csl.CSLItemData;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A citation style: one of those built in, or a user's CSL file. */
public final class Style {
    /** The built-in styles' names, and their files. */
    private static final Map<String, String> FILES = Map.of(
            "APA",
            "apa",
            "MDPI",
            "multidisciplinary-digital-publishing-institute",
            "Chicago",
            "chicago-author-date",
            "Harvard",
            "harvard-cite-them-right",
            "IEEE",
            "ieee",
            "Vancouver",
            "vancouver");

    public static final List<String> NAMES = List.of("APA", "MDPI", "Chicago", "Harvard", "IEEE", "Vancouver");
    private static final Map<String, Style> LOADED = new ConcurrentHashMap<>();
    private static final Pattern NUMBER = Pattern.compile("^\\s*(?:\\[1]|\\(1\\)|1\\.(?!\\d))\\s*");
    private static final int LARGEST_FILE = 2 << 20;
    private static final String ID = "work";

    private final String name;
    private final CSL processor;
    private CSLItemData current = new CSLItemData();

    private Style(String name, String xml) throws IOException {
        this.name = name;
        processor = new CSL(
                new ListItemDataProvider() {
                    @Override
                    public CSLItemData retrieveItem(String id) {
                        return current;
                    }
                },
                xml,
                "en-US");
    }

    /** Takes a built-in style's name, in any case, or the path of a CSL file. */
    public static Style named(String nameOrFile) {
        Optional<String> known =
                NAMES.stream().filter(nameOrFile::equalsIgnoreCase).findFirst();
        if (known.isPresent()) {
            return LOADED.computeIfAbsent(known.get(), Style::builtIn);
        }
        if (!nameOrFile.toLowerCase(Locale.ROOT).endsWith(".csl")) {
            throw new BadInputException(
                    "There is no style " + nameOrFile + "; choose " + String.join(", ", NAMES) + " or a .csl file.");
        }
        try (InputStream in = Files.newInputStream(Path.of(nameOrFile))) {
            String xml = new String(in.readNBytes(LARGEST_FILE), StandardCharsets.UTF_8)
                    .replace(Character.toString(0xFEFF), "")
                    .strip();
            // The processor would fetch a dependent style's parent, an address, or an entity that a DOCTYPE names.
            if (!xml.startsWith("<")
                    || xml.contains("<!DOCTYPE")
                    || !xml.contains("<bibliography")
                    || xml.contains("independent-parent")) {
                throw new BadInputException(
                        nameOrFile
                                + " is not an independent CSL style with a bibliography. For a dependent style, choose its parent's file.");
            }
            return new Style(nameOrFile, xml);
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            throw new BadInputException(nameOrFile + " cannot be read as a CSL style.", e);
        }
    }

    private static Style builtIn(String name) {
        try (InputStream in = Style.class.getResourceAsStream("styles/" + FILES.get(name) + ".csl")) {
            return new Style(name, new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The entry as plain text, without a number: the list that it goes into keeps its own. */
    public synchronized String format(Work work) {
        try {
            current = CSLItemData.fromJson(new ObjectMapper()
                    .convertValue(CslItems.csl(work, ID), new TypeReference<Map<String, Object>>() {}));
            processor.reset();
            processor.setOutputFormat("text");
            processor.registerCitationItems(ID);
            return NUMBER.matcher(Spelling.oneLine(processor.makeBibliography().makeString()))
                    .replaceFirst("");
        } catch (RuntimeException e) {
            throw new BadInputException("The style " + name + " cannot format “" + work.title() + "”.", e);
        }
    }
}
