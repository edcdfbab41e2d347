package app.plumbline.report;

import java.util.List;
import java.util.stream.Stream;

/** What all formats say of signatures. Nothing here is escaped. */
final class SignOffWording {
    static final String AWAITING_SECOND = "The sign-off is not complete: a second reviewer must sign.";

    private SignOffWording() {}

    /** Each signature, and whether another is still needed. */
    static List<String> signOff(ReviewRecord review) {
        return Stream.concat(
                        review.signatures().stream().map(SignOffWording::signature),
                        Stream.of(AWAITING_SECOND).filter(line -> review.awaitingSecond()))
                .toList();
    }

    static String signature(ReviewRecord.Signed signed) {
        return (signed.voided() == null ? "Signed" : "VOID: signed") + " by " + signed.reviewer() + " on "
                + Wording.time(signed.at()) + ", key " + signed.key() + "."
                + (signed.voided() == null ? "" : " " + signed.voided());
    }
}
