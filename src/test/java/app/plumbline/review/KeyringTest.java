package app.plumbline.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyringTest {
    @TempDir
    Path folder;

    @Test
    void aKeyIsMadeOnceIsPrivateAndOpensOnlyToItsPassphrase() throws IOException {
        String key = new Keyring(folder).unlock("A Reviewer", "correct horse").publicKey();
        var keyring = new Keyring(folder);

        assertThat(keyring.list()).containsExactly(new Keyring.Entry("A Reviewer", ReviewerKey.fingerprint(key), true));
        assertThat(Signature.by(keyring.unlock("a reviewer", "correct horse"), Instant.EPOCH, 1, Map.of(), ""))
                .matches(Signature::authentic)
                .extracting(Signature::publicKey)
                .isEqualTo(key);
        assertThatThrownBy(() -> keyring.unlock("A Reviewer", "")).hasMessageContaining("not the passphrase");
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(
                            folder.toFile().listFiles()[0].toPath())))
                    .isEqualTo("rw-------");
        }
    }
}
