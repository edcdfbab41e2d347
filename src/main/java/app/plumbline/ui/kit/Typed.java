package app.plumbline.ui.kit;

import app.plumbline.model.BadInputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** Reads what was typed into a form. */
public final class Typed {
    private Typed() {}

    /** Null for a blank field. */
    public static @Nullable LocalDate date(TextField field) {
        String typed = field.getText().strip();
        try {
            return typed.isEmpty() ? null : LocalDate.parse(typed);
        } catch (DateTimeException e) {
            throw new BadInputException(
                    "Write the date as year-month-day, such as 2025-03-14, not “" + typed + "”.", e);
        }
    }

    /** Names with commas, semicolons or spaces between them. */
    public static List<String> names(String typed) {
        return Pattern.compile("[,;\\s]+")
                .splitAsStream(typed)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
