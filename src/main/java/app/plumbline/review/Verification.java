package app.plumbline.review;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * What checking a sealed package found.
 *
 * @param signatures those that are authentic
 * @param problems one sentence for each thing that was altered; none if the package is intact
 */
public record Verification(
        String title,
        String sealedBy,
        String sealFingerprint,
        String sealedAt,
        List<Signature> signatures,
        int files,
        long auditEntries,
        List<String> problems) {
    public Verification {
        signatures = List.copyOf(signatures);
        problems = List.copyOf(problems);
    }

    /** Checks a package. Its keys must be among the trusted fingerprints, unless none are given. */
    public static Verification of(Path zip, Collection<String> trusted) {
        return PackageVerifier.verify(zip, trusted);
    }

    public boolean intact() {
        return problems.isEmpty();
    }
}
