package app.plumbline.evidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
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

    Optional<Directory> load() throws IOException {
        Path stamp = folder.resolve(STAMP);
        if (!Files.isRegularFile(stamp) || !Files.readString(stamp).equals(FORMAT + fingerprint)) {
            return Optional.empty();
        }
        Directory copy = new ByteBuffersDirectory();
        for (Path file : indexFiles()) {
            try (IndexOutput out = copy.createOutput(String.valueOf(file.getFileName()), IOContext.DEFAULT)) {
                byte[] bytes = Files.readAllBytes(file);
                out.writeBytes(bytes, bytes.length);
            }
        }
        try (DirectoryReader reader = DirectoryReader.open(copy)) {
            for (LeafReaderContext leaf : reader.leaves()) {
                leaf.reader().checkIntegrity();
            }
        }
        return Optional.of(copy);
    }

    void save(Directory index) throws IOException {
        Files.createDirectories(folder);
        Files.deleteIfExists(folder.resolve(STAMP));
        for (Path stale : indexFiles()) {
            Files.delete(stale);
        }
        for (String name : index.listAll()) {
            try (IndexInput in = index.openInput(name, IOContext.DEFAULT)) {
                byte[] bytes = new byte[Math.toIntExact(in.length())];
                in.readBytes(bytes, 0, bytes.length);
                Files.write(folder.resolve(name), bytes);
            }
        }
        Files.writeString(folder.resolve(STAMP), FORMAT + fingerprint);
    }

    private List<Path> indexFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("_.*|segments_.*"))
                    .toList();
        }
    }
}
