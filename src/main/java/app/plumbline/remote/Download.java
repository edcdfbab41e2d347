package app.plumbline.remote;

import app.plumbline.model.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fetches a large file a range at a time, so that a stop loses at most one range. The file gets its name only once its
 * checksum is right.
 *
 * @param mostBytes the largest file accepted
 * @param rangeBytes how much to ask for at once
 */
public record Download(URI uri, AddressRule rule, String sha256, int mostBytes, int rangeBytes) {
    private static final Pattern RANGE = Pattern.compile("bytes (\\d{1,18})-\\d+/(\\d{1,18})");
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** Where the bytes gather until the file is whole. */
    public static Path partOf(Path target) {
        return target.resolveSibling(target.getFileName() + ".part");
    }

    /** Carries on from an earlier attempt. Progress counts bytes. */
    public void to(Path target, Progress progress) throws IOException {
        if (Files.isRegularFile(target) && isIntact(target)) {
            return;
        }
        Files.deleteIfExists(target);
        Path part = partOf(target);
        try (FileChannel file = FileChannel.open(part, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (file.tryLock() == null) {
                throw new IOException("Another copy of the program is downloading " + target.getFileName() + ".");
            }
            fill(file, progress);
        }
        if (!isIntact(part)) {
            Files.delete(part);
            throw failure("sent a " + target.getFileName() + " with the wrong SHA-256 checksum, so it was discarded");
        }
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private void fill(FileChannel file, Progress progress) throws IOException {
        while (true) {
            long have = file.size();
            Response response = Http.shared()
                    .send(
                            Request.get(uri, rule)
                                    .withHeader("Range", "bytes=" + have + "-" + (have + rangeBytes - 1))
                                    .withHeader("Accept-Encoding", "identity")
                                    .within(PATIENCE)
                                    .upTo(mostBytes),
                            progress);
            if (response.status() == 416) {
                // There is nothing past what is here already. The checksum says whether it is right.
                return;
            }
            long total;
            if (response.status() == 200) {
                // This server knows no ranges, and sent it all.
                file.truncate(0);
                total = response.body().length;
            } else {
                total = totalOf(response, have);
            }
            ByteBuffer bytes = ByteBuffer.wrap(response.body());
            file.position(file.size());
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
            progress.advanced(file.size(), total);
            if (file.size() >= total) {
                return;
            }
        }
    }

    private long totalOf(Response response, long start) throws RemoteException {
        if (response.status() != 206) {
            throw failure("answered with HTTP status " + response.status());
        }
        Matcher range = RANGE.matcher(response.header("Content-Range").orElse(""));
        if (!range.matches() || Long.parseLong(range.group(1)) != start || response.body().length == 0) {
            throw failure("sent a part of the file that was not asked for");
        }
        long total = Long.parseLong(range.group(2));
        if (total > mostBytes) {
            throw failure("offers a file that is larger than expected");
        }
        return total;
    }

    private boolean isIntact(Path file) throws IOException {
        try (var in = new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest()).equals(sha256);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    private RemoteException failure(String what) {
        return new RemoteException(RemoteException.Kind.UNREACHABLE, uri.getHost(), uri.getHost() + " " + what + ".");
    }
}
