package app.plumbline.workbench.batch;

import app.plumbline.model.BadInputException;
import app.plumbline.pipeline.Checker;
import app.plumbline.verdict.Profiles;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Policy;
import app.plumbline.workbench.ProjectFile;
import app.plumbline.workbench.Sample;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens the project that a request names, creating it if there are files to put in it. */
final class ProjectOpening {
    private final Supplier<Checker> checker;
    private final Home home;
    private final CheckRequest request;
    private final Scratch scratch;

    ProjectOpening(Supplier<Checker> checker, Home home, CheckRequest request, Scratch scratch) {
        this.checker = checker;
        this.home = home;
        this.request = request;
        this.scratch = scratch;
    }

    Session open(Path folder) {
        var workbench = new Workbench(checker, home, Clock.systemUTC());
        Optional<Sample> sample = workbench.samples().stream()
                .filter(each -> SharedSources.real(each.folder()).equals(SharedSources.real(folder)))
                .findFirst();
        String profile = request.profile();
        if (sample.isPresent()) {
            // Samples are never written to, and a script that checks one should not leave a copy behind each time.
            Session session =
                    new Workbench(checker, Home.at(scratch.folder()), Clock.systemUTC()).openSample(sample.get());
            useProfile(session, profile);
            return session;
        }
        if (!Workbench.isProject(ProjectFile.folderOf(folder))) {
            if (request.files().isEmpty()) {
                return workbench.open(folder);
            }
            Session session =
                    workbench.create(folder, Inputs.name(folder.toAbsolutePath().normalize()));
            useProfile(session, profile);
            return session;
        }
        Session session = workbench.open(folder);
        // Changing a project's profile voids its signatures, which is too much for a passing flag to do.
        if (profile != null
                && !Policy.parseProfile(yaml(profile))
                        .equals(Policy.parseProfile(session.policy().profileYaml()))) {
            String own = session.policy().profile().name();
            session.close();
            throw new BadInputException("The project " + folder + " has its own profile, " + own
                    + ": leave out --profile, or change it in the window.");
        }
        return session;
    }

    private static void useProfile(Session session, @Nullable String profile) {
        if (profile != null) {
            session.policy().setProfileYaml(yaml(profile));
        }
    }

    private static String yaml(String profile) {
        String builtIn = profile.toLowerCase(Locale.ROOT);
        try {
            return Profiles.BUILT_IN.contains(builtIn) ? Profiles.yaml(builtIn) : Files.readString(Path.of(profile));
        } catch (IOException e) {
            throw new BadInputException("The profile " + profile + " cannot be read as UTF-8 text.", e);
        }
    }
}
