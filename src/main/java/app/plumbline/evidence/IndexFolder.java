package app.plumbline.evidence;

import app.plumbline.model.Digest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** A saved copy of an index, good only for the passages that gave its fingerprint. */
record IndexFolder(Path folder, String fingerprint) {
    /** Changes whenever the same passages would give other terms. */
    private static final String FORMAT = "1 ";

    private static final String STAMP = "fingerprint";

    /** Empty unless every byte is as it was saved, so Lucene never reads a damaged file. */
    Optional<Directory> load() throws IOException {
        Path stamp = folder.resolve(STAMP);
        if (!Files.isRegularFile(stamp)) {
            return Optional.empty();
        }
        String saved = Files.readString(stamp, StandardCharsets.ISO_8859_1);
        if (!saved.startsWith(FORMAT + fingerprint)) {
            return Optional.empty();
        }
        Directory copy = new ByteBuffersDirectory();
        Map<String, String> digests = new TreeMap<>();
        for (Path file : indexFiles()) {
            String name = String.valueOf(file.getFileName());
            try (IndexOutput out = copy.createOutput(name, IOContext.DEFAULT)) {
                byte[] bytes = Files.readAllBytes(file);
                out.writeBytes(bytes, bytes.length);
                digests.put(name, Digest.of(bytes));
            }
        }
        return saved.equals(stamp(digests)) ? Optional.of(copy) : Optional.empty();
    }

    private String stamp(Map<String, String> digests) {
        return FORMAT + fingerprint + " " + Digest.of(digests.toString());
    }

    void save(Directory index) throws IOException {
        Files.createDirectories(folder);
        Files.deleteIfExists(folder.resolve(STAMP));
        for (Path stale : indexFiles()) {
            Files.delete(stale);
        }
        Map<String, String> digests = new TreeMap<>();
        for (String name : index.listAll()) {
            try (IndexInput in = index.openInput(name, IOContext.DEFAULT)) {
                byte[] bytes = new byte[Math.toIntExact(in.length())];
                in.readBytes(bytes, 0, bytes.length);
                Files.write(folder.resolve(name), bytes);
                digests.put(name, Digest.of(bytes));
            }
        }
        Files.writeString(folder.resolve(STAMP), stamp(digests));
    }

    private List<Path> indexFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("_.*|segments_.*"))
                    .toList();
        }
    }
}
