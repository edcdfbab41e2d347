package app.plumbline.judge.llm;

import app.plumbline.judge.Judge;
import app.plumbline.model.Claim;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Extraction;
import app.plumbline.model.Judgement;
import app.plumbline.model.Passage;
import app.plumbline.model.Progress;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The local judge, and those that are asked for a second opinion. Each hears a claim on its own; as a {@link Judge},
 * this is the local one.
 *
 * @param splits whether the model also splits claims
 */
public record Panel(
        Judge local,
        @Nullable LanguageModel model,
        Scope toModel,
        boolean splits,
        @Nullable Webcite verifier,
        Scope toVerifier)
        implements Judge {
    /** The rule that fires when they disagree. */
    public static final String DISAGREEMENT = "judges-disagree";

    @Override
    public String name() {
        return local.name();
    }

    @Override
    public String version() {
        return local.version()
                + (model == null
                        ? ""
                        : " + " + new LanguageJudge(model, Progress.NONE).version() + on(toModel)
                                + (splits ? ", splitting" : ""))
                + (verifier == null ? "" : " + Webcite" + on(toVerifier));
    }

    @Override
    public Judgement judge(Claim claim, List<Passage> evidence) {
        return local.judge(claim, evidence);
    }

    @Override
    public Judgement.Thresholds thresholds() {
        return local.thresholds();
    }

    /** Checks claims with the whole panel, given the way to check them with one judge. */
    public Function<Claim, ClaimResult> checking(
            Function<Judge, Function<Claim, ClaimResult>> with, Progress progress) {
        Function<Claim, ClaimResult> first = with.apply(local);
        Function<Claim, ClaimResult> second = model == null ? first : with.apply(new LanguageJudge(model, progress));
        return claim -> {
            ClaimResult own = first.apply(claim);
            ClaimResult result =
                    model != null && toModel.takes(own) && !own.evidence().isEmpty()
                            ? Weighing.withModel(own, second.apply(claim), model.name())
                            : own;
            try {
                return verifier != null && toVerifier.takes(result)
                        ? Weighing.withVerifier(result, verifier.verify(claim.statement(), progress))
                        : result;
            } catch (ServiceFailure e) {
                return Weighing.failed(result, e.reason(), e.reason().label() + ": " + e.getMessage());
            }
        };
    }

    /** The claims that the rules found, split further by the model if it is set to. */
    public Extraction split(Extraction found, ExecutorService threads) {
        return model != null && splits ? new Splitting(model).of(found, threads) : found;
    }

    private static String on(Scope scope) {
        return scope == Scope.ALL ? " (deep)" : scope == Scope.NONE ? " (fast)" : " (balanced)";
    }
}
