package app.plumbline.workbench.judges;

import app.plumbline.evidence.Retriever;
import app.plumbline.judge.Judge;
import app.plumbline.judge.Judges;
import app.plumbline.model.BadInputException;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Settings;
import app.plumbline.workbench.services.Mode;
import app.plumbline.workbench.services.RemoteServices;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds a judge by its name or folder, and keeps the user's choice. Loading a judge may be slow. */
public final class JudgeChoice {
    public static final String BUILT_IN = "built-in";

    private static final String SETTING = "judge";

    private final Settings settings;
    private final RemoteServices remote;
    private final Plugins plugins;
    private final ModelDownload download;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<String, Supplier<Judge>> included = new LinkedHashMap<>();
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
        included.put(BUILT_IN, Judges::builtIn);
        included.put("rules", Judges::rules);
        included.put("model", Judges::model);
        included.put("overlap", Judges::overlap);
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

    public Path pluginFolder() {
        return plugins.folder();
    }

    /** A judge's name, or a model folder's absolute path. */
    public String saved() {
        return settings.get(SETTING).filter(choice -> !choice.isBlank()).orElse(BUILT_IN);
    }

    /** Loads the judge first, and keeps the earlier choice if that fails. */
    public void save(String choice) {
        String lasting = offer().names().contains(choice)
                ? choice
                : folder(choice).map(Path::toString).orElse(choice);
        Checker checker = checker(lasting);
        synchronized (this) {
            loaded.clear();
            loaded.put(lasting, checker);
            settings.put(SETTING, lasting);
        }
        listeners.forEach(Runnable::run);
    }

    public Offer offer() {
        List<String> problems = new ArrayList<>();
        List<String> names = new ArrayList<>(included.keySet());
        try {
            names.addAll(pluggedIn(problems).keySet());
            problems.addAll(plugins.load(Retriever.class).problems());
        } catch (BadInputException e) {
            problems.add(e.getMessage());
        }
        return new Offer(names, problems);
    }

    /** The pipeline with the saved judge: the same one until the choice changes. */
    public synchronized Checker checker() {
        String choice = saved();
        String key = choice + remote.opinions().revision();
        Checker known = loaded.get(key);
        if (known == null) {
            List<Retriever> retrievers = retrievers();
            try {
                known = new Pipeline(remote.opinions().joining(judge(choice), null), retrievers, Clock.systemUTC());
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
        return new Pipeline(judge(choice), retrievers(), Clock.systemUTC());
    }

    /** A new pipeline with this judge or else the saved one, and the language model in this mode. */
    public Checker checker(@Nullable String choice, Mode mode) {
        return new Pipeline(
                remote.opinions().joining(judge(choice == null ? saved() : choice), mode),
                retrievers(),
                Clock.systemUTC());
    }

    /** Checking without one of them could miss evidence, so one that cannot load stops the check. */
    private List<Retriever> retrievers() {
        Plugins.Found<Retriever> found = plugins.load(Retriever.class);
        if (!found.problems().isEmpty()) {
            throw new BadInputException(String.join(" ", found.problems()));
        }
        return found.services();
    }

    private Judge judge(String choice) {
        Supplier<Judge> own = included.get(choice);
        if (own != null) {
            return own.get();
        }
        List<String> problems = new ArrayList<>();
        Judge plugIn = pluggedIn(problems).get(choice);
        if (plugIn != null) {
            return plugIn;
        }
        return Judges.withModel(folder(choice)
                .orElseThrow(() ->
                        new BadInputException(("There is no judge or model folder \"" + choice + "\"; the judges are "
                                        + String.join(", ", offer().names()) + ". " + String.join(" ", problems))
                                .strip())));
    }

    private Map<String, Judge> pluggedIn(List<String> problems) {
        Plugins.Found<Judge> found = plugins.load(Judge.class);
        problems.addAll(found.problems());
        Map<String, Judge> named = new LinkedHashMap<>();
        for (Judge judge : found.services()) {
            String title = "The plug-in " + judge.getClass().getName();
            try {
                String name = judge.name();
                if (name.isBlank() || judge.version().isBlank()) {
                    problems.add(title + " has no name or no version.");
                } else if (included.containsKey(name) || named.putIfAbsent(name, judge) != null) {
                    problems.add(title + " cannot be chosen: the name \"" + name + "\" is taken.");
                }
            } catch (RuntimeException | LinkageError e) {
                problems.add(title + " does not give its name and version (" + e + ").");
            }
        }
        return named;
    }

    private static Optional<Path> folder(String choice) {
        try {
            return Optional.of(Path.of(choice).toAbsolutePath().normalize())
                    .filter(path -> !choice.isBlank() && Files.isDirectory(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The saved judge's name and version, as results record it. */
    public String version() {
        return checker().judgeVersion();
    }
}
