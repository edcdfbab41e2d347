package app.plumbline.project;

import app.plumbline.model.BadInputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Where a shared project is. It holds no password, so it may be shown and saved.
 *
 * <p>The driver's other options can load classes and write files, and an address may come from someone else, so only
 * these are taken.
 *
 * @param project the schema, which holds one project
 * @param sslMode as in PostgreSQL's own clients
 */
public record ServerAddress(String user, String host, int port, String database, String project, String sslMode) {
    private static final String FORM = "postgresql://USER@HOST:5432/DATABASE?project=NAME";
    private static final String USUAL_SSL = "prefer";
    private static final List<String> SSL_MODES = List.of("disable", USUAL_SSL, "require", "verify-ca", "verify-full");

    public ServerAddress {
        if (!project.matches("[a-z_][a-z0-9_]{0,62}") || project.startsWith("pg_")) {
            throw new BadInputException("A project's name on the server may have up to 63 small letters, digits and"
                    + " underscores, and must not start with a digit or “pg_”.");
        }
        if (!SSL_MODES.contains(sslMode)) {
            throw new BadInputException("The address's sslmode must be one of " + String.join(", ", SSL_MODES) + ".");
        }
        if (port < 1 || port > 65_535) {
            throw new BadInputException("The address's port must be from 1 to 65535.");
        }
    }

    /** Errors never quote the text, which may hold a password. */
    public static ServerAddress parse(String text) {
        URI uri;
        try {
            uri = new URI(text.strip().replaceFirst("^jdbc:", ""));
        } catch (URISyntaxException e) {
            throw malformed();
        }
        String path = uri.getPath();
        if (!String.valueOf(uri.getScheme()).matches("postgres(ql)?")
                || uri.getHost() == null
                || path == null
                || path.length() < 2) {
            throw malformed();
        }
        Map<String, String> options = new HashMap<>();
        for (String pair : Objects.toString(uri.getRawQuery(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                options.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        if (options.containsKey("password")
                || Objects.toString(uri.getRawUserInfo(), "").contains(":")) {
            throw new BadInputException(
                    "Leave the password out of the address, which is saved and shown. It is asked for separately.");
        }
        String user = Objects.requireNonNullElse(uri.getUserInfo(), options.getOrDefault("user", ""));
        var address = new ServerAddress(
                user.isEmpty() ? System.getProperty("user.name", "") : user,
                uri.getHost(),
                uri.getPort() < 0 ? 5432 : uri.getPort(),
                path.substring(1),
                options.getOrDefault("project", "plumbline"),
                options.getOrDefault("sslmode", USUAL_SSL));
        options.keySet().removeAll(Set.of("user", "project", "sslmode"));
        if (!options.isEmpty()) {
            throw new BadInputException("The address takes only the options project, user and sslmode.");
        }
        return address;
    }

    /** Whose password opens it. */
    public String account() {
        return user + "@" + server();
    }

    public String server() {
        return host + ":" + port;
    }

    @Override
    public String toString() {
        return "postgresql://" + encoded(user) + "@" + server() + "/" + encoded(database) + "?project=" + project
                + (sslMode.equals(USUAL_SSL) ? "" : "&sslmode=" + sslMode);
    }

    private static String encoded(String part) {
        return URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static BadInputException malformed() {
        return new BadInputException("That is not a team server's address. It looks like " + FORM + ".");
    }
}
