package app.plumbline.workbench.references;

import app.plumbline.ingest.Ingest;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import app.plumbline.model.Progress;
import app.plumbline.project.AtomicFiles;
import app.plumbline.references.Bibliography;
import app.plumbline.references.CheckedBibliography;
import app.plumbline.references.CheckedReference;
import app.plumbline.references.Listing;
import app.plumbline.references.Lookup;
import app.plumbline.references.Reference;
import app.plumbline.references.lookup.Access;
import app.plumbline.references.lookup.Mode;
import app.plumbline.references.lookup.ReferenceChecker;
import app.plumbline.references.lookup.Registries;
import app.plumbline.references.read.Bibliographies;
import app.plumbline.remote.ReplyCache;
import app.plumbline.report.Report;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.export.Exports;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The references of one file, for the command line. */
public final class ReferenceFile {
    private static final int LARGEST = 200 << 20;

    private final Bibliography bibliography;
    private final Map<String, Lookup> lookups = new HashMap<>();

    private ReferenceFile(Bibliography bibliography) {
        this.bibliography = bibliography;
    }

    /** Only parses. "-" is standard input. */
    public static ReferenceFile read(Path file, InputStream standardInput) {
        boolean piped = file.toString().equals("-");
        if (!piped && (!Files.exists(file) || Files.isDirectory(file))) {
            throw new BadInputException(file + (Files.exists(file) ? " is a folder, not a file." : " does not exist."));
        }
        try (InputStream in = piped ? standardInput : Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new BadInputException(file + " is larger than the limit of " + (LARGEST >> 20) + " MB.");
            }
            return of(piped ? "stdin" : String.valueOf(file.getFileName()), bytes);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + AtomicFiles.cause(e) + ".", e);
        }
    }

    /** Only parses. The name is never opened. */
    public static ReferenceFile of(String name, byte[] bytes) {
        return new ReferenceFile(Bibliographies.read(name, bytes, Ingest.standard(), Progress.NONE));
    }

    Bibliography bibliography() {
        return bibliography;
    }

    public List<String> warnings() {
        return bibliography.warnings();
    }

    /** Sends the entries to the registries. A project, if one is given, keeps their replies and the results. */
    public void lookUp(Access access, Mode mode, @Nullable Session project, Progress progress) {
        List<Reference> taken =
                bibliography.references().stream().filter(mode::takes).toList();
        if (project != null) {
            project.referenceStore().logLookUp(null, taken.size(), access.hosts());
        }
        checker(access, project).checkAll(taken, progress, (reference, lookup) -> {
            lookups.put(reference.digest(), lookup);
            if (project != null) {
                project.referenceStore().keep(reference, lookup);
            }
        });
    }

    public CheckedBibliography checked() {
        return CheckedBibliography.of(
                bibliography, reference -> lookups.getOrDefault(reference.digest(), Lookup.NOT_ASKED));
    }

    /** Writes the abstracts of the identified works as files that can be given as sources, and says how many. */
    public int saveAbstracts(Path folder, Access access, @Nullable Session project, Consumer<String> warnings) {
        ReferenceChecker checker = checker(access, project);
        Set<String> saved = new HashSet<>();
        for (CheckedReference entry : checked().entries()) {
            Optional<Listing> found = CitedPapers.usable(entry)
                    .map(listing -> CitedPapers.withTexts(checker, listing, Progress.NONE, warnings))
                    .filter(listing -> !listing.summary().isEmpty());
            if (found.isPresent()) {
                Listing listing = found.get();
                String name = "abstract-"
                        + Digest.of(listing.address() + listing.work().title()).substring(0, 10) + ".md";
                try {
                    Files.createDirectories(folder);
                } catch (IOException e) {
                    throw new BadInputException(folder + " cannot be made: " + AtomicFiles.cause(e) + ".", e);
                }
                write(folder.resolve(name), CitedPapers.abstractText(listing));
                saved.add(name);
            }
        }
        return saved.size();
    }

    /** Whole or not at all. */
    public static void write(Path file, String text) {
        Exports.write(
                new Report("", Instant.EPOCH, List.of()),
                (report, out) -> out.write(text.getBytes(StandardCharsets.UTF_8)),
                file);
    }

    private static ReferenceChecker checker(Access access, @Nullable Session project) {
        return new ReferenceChecker(new Registries(
                access,
                project == null
                        ? ReplyCache.inMemory()
                        : project.referenceStore().replies()));
    }
}
