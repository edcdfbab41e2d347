package app.plumbline.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Whether a definition has a decorator, or in Java an annotation. */
final class Decorators {
    private Decorators() {}

    static Answer of(Definition subject, Ref wanted) {
        if (subject.kind == Definition.Kind.FILE) {
            return Answer.unknown(
                    subject.title() + " is a file; name the function or class that is decorated", subject.place());
        }
        List<Answer> answers = new ArrayList<>();
        for (Definition.Written decorator : subject.decorators) {
            String name = Paths.bare(decorator.text());
            Answer yes = Answer.yes(subject.title() + " has `@" + decorator.text() + "`", subject.at(decorator.span()));
            if (wanted.equals(Ref.NONE)
                    || Paths.endsWith(name, Paths.bare(wanted.written()))
                    || Paths.endsWith(subject.expand(name), Paths.bare(wanted.written()))) {
                String claimed = arguments(wanted.written());
                answers.add(
                        claimed.length() <= 2 || claimed.equals(arguments(decorator.text()))
                                ? yes
                                : yes.doubted("Its arguments are not written as in the claim."));
            } else if (Paths.last(name).equalsIgnoreCase(Paths.last(Paths.bare(wanted.written())))) {
                answers.add(yes.doubted("The claim names it differently."));
            }
        }
        // Java's "marked final" and Python's "annotated as deprecated" are not about decorators.
        if (!wanted.marked()
                && !wanted.equals(Ref.NONE)
                && wanted.name().matches("static|final|abstract|private|public|protected|synchronized|async")) {
            answers.add(Answer.unknown("Modifiers such as " + wanted.title() + " are not checked", subject.place()));
        }
        return Answer.best(answers)
                .orElseGet(() -> Answer.no(
                        subject.title()
                                + (subject.decorators.isEmpty()
                                        ? " has no decorator or annotation"
                                        : subject.decorators.stream()
                                                .map(one -> "`@" + one.text() + "`")
                                                .collect(Collectors.joining(", ", " has only ", ""))),
                        subject.decorators.isEmpty()
                                ? subject.place()
                                : subject.at(subject.decorators.get(0).span())));
    }

    private static String arguments(String decorator) {
        return decorator.replaceFirst("^[^(]*", "").replaceAll("\\s", "").replace('\'', '"');
    }
}
