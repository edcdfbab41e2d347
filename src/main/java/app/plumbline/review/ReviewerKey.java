package app.plumbline.review;

import app.plumbline.model.Digest;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;

/** A reviewer's unlocked Ed25519 key. */
public final class ReviewerKey {
    static final String ALGORITHM = "Ed25519";

    private final String reviewer;
    private final KeyPair pair;

    ReviewerKey(String reviewer, KeyPair pair) {
        this.reviewer = reviewer;
        this.pair = pair;
    }

    static ReviewerKey generate(String reviewer) {
        try {
            return new ReviewerKey(
                    reviewer, KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime lacks Ed25519", e);
        }
    }

    public String reviewer() {
        return reviewer;
    }

    public String publicKey() {
        return Base64.getEncoder().encodeToString(pair.getPublic().getEncoded());
    }

    /** 128 bits of the key's digest in groups of four, short enough to read out over the phone. */
    public static String fingerprint(String publicKey) {
        return Digest.of(publicKey).substring(0, 32).replaceAll("(.{4})(?!$)", "$1-");
    }

    byte[] secret() {
        return pair.getPrivate().getEncoded();
    }

    String sign(byte[] message) {
        try {
            var signer = java.security.Signature.getInstance(ALGORITHM);
            signer.initSign(pair.getPrivate());
            signer.update(message);
            return Base64.getEncoder().encodeToString(signer.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime cannot sign with Ed25519", e);
        }
    }

    static boolean verifies(String publicKey, byte[] message, String signature) {
        try {
            var verifier = java.security.Signature.getInstance(ALGORITHM);
            verifier.initVerify(KeyFactory.getInstance(ALGORITHM)
                    .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(publicKey))));
            verifier.update(message);
            return verifier.verify(Base64.getDecoder().decode(signature));
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            return false;
        }
    }
}
