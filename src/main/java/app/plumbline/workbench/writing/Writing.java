package app.plumbline.workbench.writing;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Contract;
import app.plumbline.model.Profile;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.review.Draft;
import app.plumbline.verdict.Profiles;
import app.plumbline.workbench.Job;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import app.plumbline.workbench.services.Mode;
import app.plumbline.workbench.services.Setup;
import java.util.List;
import java.util.function.Function;

/** Guarded writing with the user's language model, from files or from a project. */
public record Writing(Workbench workbench) {
    /** The profile is a built-in name or a YAML file. */
    public GuardedWriter from(List<Source> sources, String profile) {
        return writer(sources, Contract.NONE, Profiles.named(profile), Progress.NONE);
    }

    public boolean hasModel() {
        return !workbench
                .remote()
                .opinions()
                .saved(Setup.Kind.MODEL)
                .get(Setup.Field.PROVIDER)
                .equals(Setup.NO_PROVIDER);
    }

    /** From the sources that the draft is checked against. */
    public Job<Written> answer(Session session, long draft, String question) {
        return submit(session, draft, "Writing an answer", writer -> writer.answer(question));
    }

    public Job<Written> rewrite(Session session, Draft draft, Span within) {
        return submit(session, draft.id(), "Rewriting a sentence", writer -> writer.rewrite(draft.document(), within));
    }

    /** Puts a rewritten sentence into the draft that it was made for. */
    public void apply(Session session, Draft madeFor, Written written) {
        if (written.refused() || !session.drafts().get(madeFor.id()).text().equals(madeFor.text())) {
            throw new BadInputException("The draft has changed since that sentence was rewritten. Ask for it again.");
        }
        session.drafts().edit(madeFor.id(), written.appliedTo(madeFor.text()));
    }

    private Job<Written> submit(Session session, long draft, String title, Function<GuardedWriter, Written> work) {
        return session.jobs().submit(title, progress -> {
            try (GuardedWriter writer = writer(
                    session.sources().of(draft),
                    session.policy().contract(),
                    session.policy().profile(),
                    progress)) {
                return work.apply(writer);
            } catch (WritingFailed e) {
                throw new BadInputException(String.valueOf(e.getMessage()), e);
            }
        });
    }

    public GuardedWriter writer(List<Source> sources, Contract contract, Profile profile, Progress progress) {
        return new GuardedWriter(
                workbench.remote().opinions().model(),
                workbench.judges().checker(null, Mode.FAST),
                sources,
                contract,
                profile,
                progress);
    }
}
