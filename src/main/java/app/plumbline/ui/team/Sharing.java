package app.plumbline.ui.team;

import app.plumbline.ui.shell.Shell;
import app.plumbline.ui.state.Services;
import app.plumbline.workbench.Teams;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The steps that take a project to a team server, to a colleague, and back. */
public final class Sharing {
    private final Services services;
    private final Teams teams;

    public Sharing(Services services) {
        this.services = services;
        this.teams = services.workbench().teams();
    }

    public void join(Consumer<Path> open) {
        new ServerForm(services, "")
                .show(
                        "Join a team project",
                        "Open a project that a colleague has moved to your team's server.",
                        "Join",
                        teams::join,
                        open);
    }

    /** Asks for the server's password first, if the folder stands for a shared project that wants one. */
    public void logIn(Path folder, Runnable then) {
        services.background()
                .get(
                        () -> teams.refusing(folder),
                        refusing -> refusing.ifPresentOrElse(
                                address -> new ServerForm(services, address)
                                        .fixed()
                                        .show(
                                                "Open a team project",
                                                "This project is on a team server, which asks for your password.",
                                                "Open",
                                                where -> teams.join(folder, where),
                                                joined -> then.run()),
                                then));
    }

    void move(Shell shell) {
        new ServerForm(services, "")
                .show(
                        "Move to team server",
                        "The whole project is copied to the server: drafts, sources, logs, decisions, signatures and the audit log. Colleagues can then join it. A backup stays in its folder.",
                        "Move",
                        teams::requireFree,
                        address -> shell.whileClosed(
                                "Moving the project",
                                (folder, progress) -> teams.share(folder, address, progress),
                                "The project is on the team server. Its address is on the Team queue page."));
    }

    void bringBack(Shell shell) {
        services.dialogs()
                .confirm(
                        "Bring the project back to this computer?",
                        "The whole project is copied into its folder, and you go on alone. The server keeps its copy, and what colleagues do there will no longer reach you.",
                        "Bring it back",
                        () -> shell.whileClosed(
                                "Copying the project", teams::bringBack, "The project is on this computer again."));
    }
}
