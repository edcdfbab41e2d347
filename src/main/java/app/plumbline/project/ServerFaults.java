package app.plumbline.project;

import app.plumbline.model.BadInputException;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;

/** PostgreSQL's errors in a user's words. */
final class ServerFaults {
    private ServerFaults() {}

    /** A fault that is not the server's or the network's is given back as it is. */
    static RuntimeException explain(RuntimeException fault, ServerAddress address) {
        SQLException cause = null;
        for (Throwable each = fault; each != null; each = each.getCause()) {
            if (each instanceof SQLException sql && (cause == null || sql.getSQLState() != null)) {
                cause = sql;
            }
        }
        if (cause == null || fault instanceof BadInputException) {
            return fault;
        }
        String state = Objects.toString(cause.getSQLState(), "");
        String server = "The team server " + address.server();
        if (state.startsWith("28")
                || (state.equals("08004") && String.valueOf(cause.getMessage()).contains("password"))) {
            return new LoginRefused(
                    server + " did not let “" + address.user() + "” in. Check the user name and the password.", fault);
        }
        if (state.matches("08...|57P0[1235]|25P03|53300") || cause instanceof SQLTransientConnectionException) {
            return new ServerUnreachable(server + " cannot be reached: " + detail(cause) + ".", fault);
        }
        String problem = switch (state) {
            case "3D000" -> " has no database “" + address.database() + "”.";
            case "42501" -> " does not allow “" + address.user() + "” to do that: " + detail(cause) + ".";
            case "53100" -> " has a full disk. Nothing was changed.";
            case "25006" -> " is read-only. Nothing was changed.";
            case "55P03" -> " is busy with someone else's change. Nothing was changed; try again.";
            default -> "";
        };
        return problem.isEmpty() ? fault : new BadInputException(server + problem, fault);
    }

    private static String detail(SQLException cause) {
        if (cause.getCause() instanceof java.net.UnknownHostException) {
            return "no computer has that name";
        }
        if (cause.getCause() instanceof java.net.ConnectException || cause instanceof SQLTransientConnectionException) {
            return "it does not answer";
        }
        if (cause.getCause() instanceof IOException lost) {
            return lost instanceof java.net.SocketTimeoutException
                    ? "it took too long to answer"
                    : "the connection was lost";
        }
        return String.valueOf(cause.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("^(ERROR|FATAL): |\\.$", "");
    }
}
