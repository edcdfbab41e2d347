package app.plumbline.workbench.judges;

import app.plumbline.evidence.Retriever;
import app.plumbline.judge.Judges;
import app.plumbline.language.Sentence;
import app.plumbline.model.BadInputException;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Settings;
import app.plumbline.workbench.services.Mode;
import app.plumbline.workbench.services.RemoteServices;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps the user's choice of judge, and makes pipelines with it. Loading a judge may be slow. */
public final class JudgeChoice {
    public static final String BUILT_IN = "built-in";

    private static final String SETTING = "judge";

    private final Settings settings;
    private final RemoteServices remote;
    private final Plugins plugins;
    private final JudgeFinder finder;
    private final ModelDownload download;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<String, Checker> loaded = new HashMap<>();

    /** The names to choose from, and a sentence for each plug-in that cannot be used. */
    public record Offer(List<String> names, List<String> problems) {}

    public JudgeChoice(Home home, Settings settings) {
        this.settings = settings;
        remote = RemoteServices.at(home);
        plugins = new Plugins(home.settings().resolve("plugins"));
        String mirror = Objects.toString(System.getenv("HF_ENDPOINT"), "").strip();
        download = new ModelDownload(
                HubModel.RECOMMENDED,
                mirror.isEmpty() ? "https://huggingface.co" : mirror,
                home.data().resolve("models"));
        finder = new JudgeFinder(plugins);
    }

    /** That of the recommended model. */
    public ModelDownload download() {
        return download;
    }

    /** Adds a listener for each choice saved here and each change of services, and gives what removes it. */
    public Runnable listen(Runnable listener) {
        listeners.add(listener);
        Runnable stop = remote.listen(listener);
        return () -> {
            listeners.remove(listener);
            stop.run();
        };
    }

    /** Why checks cannot run with the saved judge, if they cannot. */
    public Optional<String> savedProblem() {
        try {
            checker();
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** Loads the dictionaries, and the built-in model if it is the saved choice. A failure is left for the first check to report. */
    public void preload() {
        try {
            Sentence.of("Rain fell on the harbour.").grammar();
            if (saved().equals(BUILT_IN)) {
                Judges.preload();
            }
        } catch (RuntimeException e) {
            Logger.getLogger(JudgeChoice.class.getName()).log(Level.FINE, "The model could not be loaded early", e);
        }
    }

    public Path pluginFolder() {
        return plugins.folder();
    }

    /** A judge's name, or a model folder's absolute path. */
    public String saved() {
        return settings.get(SETTING).filter(choice -> !choice.isBlank()).orElse(BUILT_IN);
    }

    /** Loads the judge first, and keeps the earlier choice if that fails. */
    public void save(String choice) {
        String lasting = finder.offer().names().contains(choice)
                ? choice
                : JudgeFinder.folder(choice).map(Path::toString).orElse(choice);
        Checker checker = checker(lasting);
        synchronized (this) {
            loaded.clear();
            loaded.put(lasting, checker);
            settings.put(SETTING, lasting);
        }
        listeners.forEach(Runnable::run);
    }

    public Offer offer() {
        return finder.offer();
    }

    /** Keeps the user's choice of judge, and makes pipelines with it. Loading a judge may be slow. */
    public synchronized Checker checker() {
        String choice = saved();
        String key = choice + remote.opinions().revision();
        Checker known = loaded.get(key);
        if (known == null) {
            List<Retriever> retrievers = finder.retrievers();
            try {
                known = new Pipeline(
                        remote.opinions().joining(finder.judge(choice), null), retrievers, Clock.systemUTC());
            } catch (BadInputException e) {
                throw new BadInputException(
                        "The saved judge cannot be used. " + e.getMessage()
                                + " Choose another in Settings, or with \"plumbline judge NAME\".",
                        e);
            }
            loaded.put(key, known);
        }
        return known;
    }

    /** A new pipeline with this judge, whatever is saved. A name wins over a folder of that name. */
    public Checker checker(String choice) {
        return new Pipeline(finder.judge(choice), finder.retrievers(), Clock.systemUTC());
    }

    /** A new pipeline with this judge or else the saved one, and the language model in this mode. */
    public Checker checker(@Nullable String choice, Mode mode) {
        return new Pipeline(
                remote.opinions().joining(finder.judge(choice == null ? saved() : choice), mode),
                finder.retrievers(),
                Clock.systemUTC());
    }

    /** The saved judge's name and version, as results record it. */
    public String version() {
        return checker().judgeVersion();
    }
}
