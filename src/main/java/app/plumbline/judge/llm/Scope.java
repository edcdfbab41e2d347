package app.plumbline.judge.llm;

import app.plumbline.model.Alignment;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Reason;
import app.plumbline.model.Verdict;

/** Which claims get a second opinion. */
public enum Scope {
    NONE,
    UNCERTAIN_OR_CRITICAL,
    ALL;

    public boolean takes(ClaimResult local) {
        return local.decision().reasons().stream().noneMatch(Reason::isFailure)
                && switch (this) {
                    case NONE -> false;
                    case UNCERTAIN_OR_CRITICAL -> local.claim().critical() || isUncertain(local);
                    case ALL -> true;
                };
    }

    private static boolean isUncertain(ClaimResult local) {
        return local.verdict() == Verdict.SUPPORTED
                ? local.decision().rules().contains("uncertain")
                : !hasExactMismatch(local);
    }

    /** A topic check fails on any free paraphrase, which is what a language model is asked for. */
    static boolean hasExactMismatch(ClaimResult local) {
        return local.alignment().stream()
                .anyMatch(check -> check.overrides() && check.aspect() != Alignment.Aspect.TOPIC);
    }
}
