package app.plumbline.ui.kit;

import app.plumbline.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.css.CssParser;

/** A user's style sheet that has been read and found sound. JavaFX itself skips a faulty rule without a word. */
public record OwnStyles(Path file, String css) {
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern OUTSIDE = Pattern.compile("(?i)@import|@font-face|url\\((?!\\s*[\"']?data:)");
    private static final Pattern DECLARATION = Pattern.compile("(-[\\w-]+)\\s*:([^;{}]*+)(?=[;}])");
    private static final Pattern ROLE = Pattern.compile("(?<![\\w-])-(?!fx-|rtfx-)[a-z][\\w-]*");
    private static final Pattern PLACE = Pattern.compile("(?s)(.*?)\\s*at \\[(\\d+),\\d+].*");

    /** Refuses a faulty file with a {@link BadInputException} that names the line. */
    public static OwnStyles read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new BadInputException(file + " is too large for a style sheet: the limit is 1 MB.");
            }
            var styles = new OwnStyles(file, Files.readString(file).replace("\uFEFF", ""));
            styles.check();
            return styles;
        } catch (IOException e) {
            throw new BadInputException(
                    file + (Files.exists(file) ? " cannot be read as UTF-8 text." : " does not exist."), e);
        }
    }

    private void check() {
        String code = COMMENT.matcher(css).replaceAll(comment -> comment.group().replaceAll("[^\n]", " "));
        Matcher outside = OUTSIDE.matcher(code);
        if (outside.find()) {
            throw fault(lineAt(outside.start()), "a style sheet may not load other files or web addresses");
        }
        checkBraces(code);
        checkSyntax();
        Set<String> known = new HashSet<>(Theme.roles());
        DECLARATION.matcher(code).results().forEach(declared -> known.add(declared.group(1)));
        for (MatchResult declared : DECLARATION.matcher(code).results().toList()) {
            String value = declared.group(2);

            for (MatchResult role : ROLE.matcher(value).results().toList()) {
                if (!known.contains(role.group())) {
                    throw fault(lineAt(declared.start()), "there is no colour role named " + role.group());
                }
            }
        }
    }

    private void checkBraces(String code) {
        int opened = -1;
        for (int at = 0; at < code.length(); at++) {
            if (code.charAt(at) == '{' && opened >= 0) {
                break;
            } else if (code.charAt(at) == '{') {
                opened = at;
            } else if (code.charAt(at) == '}') {
                if (opened < 0) {
                    throw fault(lineAt(at), "this } closes nothing");
                }
                opened = -1;
            }
        }
        if (opened >= 0) {
            throw fault(lineAt(opened), "this { is never closed");
        }
    }

    private void checkSyntax() {
        var errors = CssParser.errorsProperty();
        int before = errors.size();
        boolean empty = new CssParser().parse(css).getRules().isEmpty();
        if (errors.size() > before) {
            String message = errors.get(before).getMessage();
            Matcher place = PLACE.matcher(message);
            throw place.matches()
                    ? fault(
                            Long.parseLong(place.group(2)),
                            place.group(1).contains("token ':'")
                                    ? "a semicolon is missing before this property"
                                    : place.group(1))
                    : new BadInputException(file + ": " + message + ".");
        }
        if (empty) {
            throw new BadInputException(file + " holds no CSS rules.");
        }
    }

    private long lineAt(int offset) {
        return 1 + css.chars().limit(offset).filter(c -> c == '\n').count();
    }

    private BadInputException fault(long line, String what) {
        return new BadInputException(file + ", line " + line + ": " + what + ".");
    }
}
