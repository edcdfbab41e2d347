package app.plumbline.workbench;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Progress;
import app.plumbline.project.LoginRefused;
import app.plumbline.project.Project;
import app.plumbline.project.Relocation;
import app.plumbline.project.ServerAddress;
import app.plumbline.project.ServerLink;
import app.plumbline.workbench.services.ApiKeys;
import app.plumbline.workbench.services.RemoteServices;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Moves closed projects to a team server and back, and joins those that are there. */
public final class Teams {
    /** The environment variable that holds the server's password. */
    public static final String PASSWORD = "PLUMBLINE_DB_PASSWORD";

    private final Home home;
    private final Function<String, Path> freeFolder;
    private final Map<String, String> typed = new ConcurrentHashMap<>();

    Teams(Home home, Function<String, Path> freeFolder) {
        this.home = home;
        this.freeFolder = freeFolder;
    }

    /** The address of the shared project that a folder stands for. */
    public static Optional<String> addressIn(Path folder) {
        return ServerLink.in(folder).map(ServerAddress::toString);
    }

    /** The address of a folder's shared project, if its server wants a password that is not known yet. */
    public Optional<String> refusing(Path folder) {
        return ServerLink.in(folder)
                .filter(address -> {
                    try {
                        Relocation.logIn(address, password(address).orElse(null));
                        return false;
                    } catch (BadInputException e) {
                        return e instanceof LoginRefused;
                    }
                })
                .map(ServerAddress::toString);
    }

    /** Fails if a project could not be moved to this address, and otherwise gives it back. */
    public String requireFree(String address) {
        ServerAddress parsed = ServerAddress.parse(address);
        Relocation.requireFree(parsed, password(parsed).orElse(null));
        return address;
    }

    /** Uses this password for the address until the program ends. */
    public void usePassword(String address, String password) {
        typed.put(ServerAddress.parse(address).account(), password);
    }

    /** Keeps the password that {@link #usePassword} was given in this computer's keyring. */
    public void rememberPassword(String address) {
        ServerAddress parsed = ServerAddress.parse(address);
        Optional.ofNullable(typed.get(parsed.account()))
                .ifPresent(password -> RemoteServices.at(home).keys().saveAsTyped(slot(parsed), password));
    }

    public void share(Path folder, String address) {
        share(folder, address, Progress.NONE);
    }

    /** Copies a local project whole to a server. From then on its folder opens the shared project. */
    public void share(Path folder, String address, Progress progress) {
        ServerAddress parsed = ServerAddress.parse(address);
        if (!Project.existsIn(folder)) {
            throw new BadInputException("There is no saved project in " + folder + ".");
        }
        Relocation.toServer(whole(folder), parsed, password(parsed).orElse(null), progress);
    }

    /** Joins a shared project in a folder of its own among the user's projects, and gives the folder. */
    public Path join(String address) {
        return join(freeFolder.apply(ServerAddress.parse(address).project()), address);
    }

    /** Makes a folder stand for a shared project, and gives the folder. */
    public Path join(Path folder, String address) {
        ServerAddress parsed = ServerAddress.parse(address);
        if (Workbench.isProject(folder) && ServerLink.in(folder).isEmpty()) {
            throw new BadInputException("There is a local project in " + folder + " already; choose another folder.");
        }
        Relocation.link(whole(folder), parsed, password(parsed).orElse(null));
        return folder;
    }

    public void bringBack(Path folder) {
        bringBack(folder, Progress.NONE);
    }

    /** Copies a shared project whole into its folder, which is a local project from then on. */
    public void bringBack(Path folder, Progress progress) {
        Relocation.fromServer(
                whole(folder), ServerLink.in(folder).flatMap(this::password).orElse(null), progress);
    }

    /** If there is none, the driver looks in the user's .pgpass file. */
    Optional<String> password(ServerAddress address) {
        return Optional.ofNullable(typed.get(address.account()))
                .or(() -> RemoteServices.at(home).keys().find(slot(address)));
    }

    private static ApiKeys.Slot slot(ServerAddress address) {
        return new ApiKeys.Slot("postgresql:" + address.account(), List.of(PASSWORD));
    }

    private static Path whole(Path folder) {
        return folder.toAbsolutePath().normalize();
    }
}
