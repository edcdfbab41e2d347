package app.plumbline.ui;

import app.plumbline.model.PassingFault;
import app.plumbline.model.Progress;
import app.plumbline.model.ProjectDamaged;
import app.plumbline.ui.api.ApiSwitch;
import app.plumbline.ui.kit.Background;
import app.plumbline.ui.kit.FilePicker;
import app.plumbline.ui.kit.Overlay;
import app.plumbline.ui.kit.Widgets;
import app.plumbline.ui.shell.Command;
import app.plumbline.ui.shell.Command.Category;
import app.plumbline.ui.shell.Commands;
import app.plumbline.ui.shell.Shell;
import app.plumbline.ui.state.Appearance;
import app.plumbline.ui.state.Services;
import app.plumbline.ui.welcome.Starts;
import app.plumbline.ui.welcome.WelcomeScreen;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The one window. It shows the welcome screen or a project, and never lets go of a project with unsaved text. */
final class MainWindow implements Starts.Opener {

    private static final int PACE_MILLIS = 100;
    private static final int LAST_SECONDS = 2;

    private final Stage stage;
    private final Overlay overlay;
    private final Services services;
    private final Starts starts;
    private final Appearance appearance;
    private final ApiSwitch api;
    private final ExecutorService worker =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "plumbline-window"));
    private final Faults faults;
    private final Placement placement;
    private final WindowCommands windowCommands;
    private final Thread onTermination = new Thread(this::terminated, "plumbline-termination");
    private volatile Optional<Shell> shell = Optional.empty();
    private boolean opening;

    MainWindow(Stage stage, Workbench workbench, FilePicker files) {
        this.stage = stage;
        overlay = new Overlay(files, this::report);
        faults = new Faults(overlay, workbench.home().logs());
        Executor soon = CompletableFuture.delayedExecutor(PACE_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater);
        services = new Services(
                workbench, overlay, new Background(this::inBackground, Platform::runLater, soon, overlay::failure));
        starts = new Starts(services, this);
        appearance = new Appearance(services);
        api = new ApiSwitch(services);
        placement = new Placement(stage, services);
        windowCommands = new WindowCommands(services, overlay, appearance, api, faults.logFile());
    }

    void show(@Nullable Path project) {
        faults.catchAll(() -> shell.ifPresent(open -> open.draft().save()));
        Runtime.getRuntime().addShutdownHook(onTermination);
        stage.setScene(appearance.scene(overlay.root()));
        placement.restore();
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        welcome();
        stage.show();
        if (windowCommands.moveToApplicationMenu()) {
            welcome();
        }
        if (project != null) {
            starts.open(project);
        }
    }

    void open(Path project) {
        starts.open(project);
    }

    Appearance appearance() {
        return appearance;
    }

    Optional<Shell> shell() {
        return shell;
    }

    @Override
    public boolean isOpen(Path folder) {
        return shell.filter(open ->
                        open.session().folder().equals(folder.toAbsolutePath().normalize()))
                .isPresent();
    }

    @Override
    public void open(Callable<Session> session, Consumer<Shell> then) {
        if (opening) {
            return;
        }
        whenSaved(() -> {
            opening = true;
            overlay.notice("Opening the project…");
            services.background()
                    .get(
                            session,
                            opened -> {
                                opening = false;
                                overlay.notice("");
                                api.detach();
                                shell.ifPresent(old ->
                                        old.draft().save(() -> old.project().close(() -> {})));
                                Shell next =
                                        new Shell(services, opened, commands(true), this::whileClosed, starts::open);
                                shell = Optional.of(next);
                                overlay.setContent(next.assemble(Features.all()));
                                stage.titleProperty()
                                        .bind(next.project()
                                                .name()
                                                .map(name -> name.isEmpty() ? "Plumbline" : name + " – Plumbline"));
                                services.background().run(opened::start);
                                api.attach(next);
                                then.accept(next);
                                next.goHome();
                            },
                            failure -> {
                                opening = false;
                                overlay.notice("");
                                if (failure instanceof ProjectDamaged damage) {
                                    starts.restoring().over(damage);
                                } else if (failure instanceof PassingFault) {
                                    overlay.tell(
                                            "The project cannot be opened just now",
                                            String.valueOf(failure.getMessage()));
                                } else {
                                    overlay.failure(failure);
                                }
                            });
        });
    }

    void quit() {
        placement.remember();
        closeProject(() -> {
            stage.hide();
            worker.shutdown();
            faults.stop();
            Runtime.getRuntime().removeShutdownHook(onTermination);
        });
    }

    /** The system is ending the program, by a signal or a log-out. The window's thread may be gone already. */
    void terminated() {
        shell.ifPresent(open -> {
            try {
                worker.shutdown();
                // Decisions that are on their way go first, as they would have.
                worker.awaitTermination(LAST_SECONDS, TimeUnit.SECONDS);
                open.draft().saveForGood();
                open.session().close();
            } catch (InterruptedException | RuntimeException e) {
                faults.record(e);
            }
        });
        faults.stop();
    }

    private void report(Throwable fault) {
        faults.report(fault);
    }

    private void whileClosed(String doing, BiConsumer<Path, Progress> work, String done) {
        Path folder = shell.orElseThrow().session().folder();
        Consumer<Runnable> reopen = then -> {
            welcome();
            open(() -> services.workbench().open(folder), opened -> then.run());
        };
        closeProject(() -> {
            var waiting = new WaitScreen(doing, services.background());
            overlay.setContent(waiting.view());
            services.background()
                    .run(
                            () -> work.accept(folder, waiting),
                            () -> reopen.accept(() -> overlay.notice(done)),
                            failure -> {
                                reopen.accept(() -> {});
                                if (failure instanceof PassingFault) {
                                    // A passing remark would vanish as the project opens again.
                                    overlay.tell("That did not work", String.valueOf(failure.getMessage()));
                                } else if (!(failure instanceof CancellationException)) {
                                    overlay.failure(failure);
                                }
                            });
        });
    }

    private void closeProject(Runnable then) {
        whenSaved(() -> {
            api.detach();
            Optional<Shell> closing = shell;
            shell = Optional.empty();
            overlay.setContent(new Region());
            closing.ifPresentOrElse(open -> open.project().close(then), then);
        });
    }

    private void whenSaved(Runnable then) {
        shell.ifPresentOrElse(open -> open.unsaved().settle(() -> whenTextSaved(then)), then);
    }

    private void whenTextSaved(Runnable then) {
        shell.ifPresentOrElse(
                open -> open.draft()
                        .save(
                                then,
                                failure -> overlay.confirm(
                                        "Your latest typing could not be saved",
                                        failure.getMessage()
                                                + "\n\nIf you go on, the draft's text is put on the clipboard, and the project keeps what was saved before.",
                                        "Copy the text and go on",
                                        () -> {
                                            Widgets.copy(open.draft().text().get());
                                            open.draft().discardTyping();
                                            then.run();
                                        })),
                then);
    }

    private void welcome() {
        stage.titleProperty().unbind();
        stage.setTitle("Plumbline");
        Node screen = WelcomeScreen.of(services, starts);
        overlay.setContent(commands(false).around(screen));
        screen.requestFocus();
    }

    private Commands commands(boolean inProject) {
        Command close = new Command(Category.FILE, 9, "Close the project", () -> closeProject(this::welcome))
                .on("Shortcut+W")
                .when(new SimpleBooleanProperty(inProject));
        Commands commands = windowCommands.with(starts, stage, close, this::quit);
        commands.add(new Command(
                Category.FILE,
                4,
                "Restore a backup…",
                () -> shell.ifPresentOrElse(starts.restoring()::over, starts.restoring()::asNew)));
        return commands;
    }

    /** A job that ends after the window has closed has nobody left to tell. */
    private void inBackground(Runnable work) {
        if (!worker.isShutdown()) {
            worker.execute(work);
        }
    }
}
