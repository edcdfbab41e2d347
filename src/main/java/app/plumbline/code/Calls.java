package app.plumbline.code;

import app.plumbline.code.Definition.Call;
import app.plumbline.code.Definition.Kind;
import app.plumbline.model.CodeLanguage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether a function, or anything in a type or a file, calls the callee. */
final class Calls {
    private static final Pattern REFLECTION =
            Pattern.compile("eval|exec|getattr|methodcaller|invoke|invokeExact|Call|MethodByName");
    private static final int FURTHEST = 200;
    private static final Answer NO = Answer.no("");

    private final Codebase code;
    private final Ref callee;
    private final String name;
    private final String qualifier;
    private final Receivers receivers;

    Calls(Codebase code, Ref callee) {
        this.code = code;
        this.callee = callee;
        name = Paths.last(callee.name());
        qualifier = Paths.qualifier(callee.dotted());
        receivers = new Receivers(code, name, qualifier);
    }

    Answer from(Definition caller, boolean directly) {
        if (caller.kind.isValue()) {
            return Answer.unknown(
                    caller.title() + " is a variable, whose value is known only at run time", caller.place());
        }
        List<Definition> bodies = bodies(caller);
        List<Answer> answers = new ArrayList<>();
        for (Definition body : bodies) {
            boolean nested = caller.kind == Kind.FUNCTION && !body.equals(caller);
            body.calls.stream()
                    .map(call -> match(body, call))
                    .map(answer -> nested && answer.truth() == Answer.Truth.TRUE
                            ? answer.doubted("That is inside " + caller.title() + ", which may or may not run it.")
                            : answer)
                    .forEach(answers::add);
        }
        for (Definition body : bodies) {
            body.mentions.entrySet().stream()
                    .filter(mention -> Paths.last(body.expand(mention.getKey())).equals(name))
                    .forEach(mention -> answers.add(Answer.unknown(
                            body.title() + " uses `" + name + "` as a value, so it may be called at run time",
                            body.at(mention.getValue()))));
            body.calls.stream()
                    .filter(call -> isComputed(body, call))
                    .forEach(call -> answers.add(dynamic(body, call)));
        }
        return Answer.best(answers)
                .or(() -> directly ? Optional.empty() : indirect(caller, bodies))
                .orElseGet(() -> Answer.no(caller.title() + " has no call to " + callee.title(), caller.place()));
    }

    private List<Definition> bodies(Definition caller) {
        Stream<Definition> outside = caller.language == CodeLanguage.GO && caller.kind.isType()
                ? code.holding(caller.name)
                        .flatMap(file -> file.members.stream())
                        .filter(one -> one.owner.equals(caller.name))
                : Stream.empty();
        return Stream.concat(Stream.of(caller), outside)
                .flatMap(Definition::inwards)
                .toList();
    }

    private Answer match(Definition body, Call call) {
        String written = call.receiver().isEmpty() ? call.name() : call.receiver() + "." + call.name();
        String path = body.expand(written);
        if (!call.name().equals(name) && !Paths.last(path).equals(name)) {
            return NO;
        }
        if (isComputed(body, call) && !REFLECTION.matcher(name).matches()) {
            return dynamic(body, call);
        }
        Answer yes = Answer.yes(
                body.title() + " calls `" + (written.length() > 60 || written.contains("\n") ? call.name() : written)
                        + "`",
                body.at(call.span()));
        String arguments = callee.written().replaceFirst("^[^(]*", "").replaceAll("\\s", "");
        if (arguments.length() > 2
                && !body.source
                        .content()
                        .text()
                        .substring(call.span().end())
                        .replaceAll("\\s", "")
                        .startsWith(arguments)) {
            return yes.doubted("Its arguments are not written as in the claim.");
        }
        String root = call.receiver().replaceFirst("(?s)\\..*", "");
        boolean throughImport =
                body.importOf(root.isEmpty() ? call.name() : root).isPresent()
                        && receivers.value(body, root).isEmpty();
        if (qualifier.isEmpty()) {
            List<Definition> meant = code.named(name).stream()
                    .filter(one -> one.kind == Kind.FUNCTION && one.language == body.language)
                    .toList();
            boolean onlyFree = !meant.isEmpty() && meant.stream().allMatch(one -> one.owner.isEmpty());
            boolean elsewhere = !call.receiver().isEmpty()
                    && onlyFree
                    && !(throughImport && meant.stream().anyMatch(one -> Codebase.isUnder(one, Paths.qualifier(path))));
            return elsewhere ? yes.doubted("That may not be the function `" + name + "` of the sources.") : yes;
        }
        if (Paths.endsWith(written, qualifier + "." + name)
                || (throughImport && Paths.agree(Paths.qualifier(path), qualifier))) {
            return yes;
        }
        if (call.receiver().isEmpty()
                && (body.language != CodeLanguage.JAVA
                        || !code.types(name, body).isEmpty())) {
            boolean local = !throughImport
                    && code.find(qualifier + "." + name).stream()
                            .anyMatch(one -> one.owner.isEmpty()
                                    && (one.file().equals(body.file())
                                            || (!one.file().self.isEmpty()
                                                    && one.file().self.equals(body.file().self))));
            return local ? yes : yes.doubted("That may not be " + callee.title() + ".");
        }
        return receivers.reaches(body, call) ? yes : dynamic(body, call);
    }

    private boolean isComputed(Definition body, Call call) {
        if (call.name().isEmpty() || REFLECTION.matcher(call.name()).matches()) {
            return true;
        }
        return body.language != CodeLanguage.JAVA
                && receivers
                        .value(body, call.receiver().isEmpty() ? call.name() : call.receiver() + "." + call.name())
                        .isPresent();
    }

    private Answer dynamic(Definition body, Call call) {
        return Answer.unknown(
                "Dynamic dispatch hides whether " + body.title() + " calls " + callee.title()
                        + ": the target of this call is chosen at run time",
                body.at(call.span()));
    }

    /** Follows calls by name alone, which is enough to withhold a verdict and never gives one. */
    private Optional<Answer> indirect(Definition caller, List<Definition> bodies) {
        Set<Definition> seen = new HashSet<>(bodies);
        Deque<Definition> waiting = new ArrayDeque<>(bodies);
        while (!waiting.isEmpty() && seen.size() < bodies.size() + FURTHEST) {
            Definition body = waiting.remove();
            for (Call call : body.calls) {
                if (call.name().equals(name) && !bodies.contains(body)) {
                    return Optional.of(Answer.unknown(
                            caller.title() + " has no call to " + callee.title()
                                    + " of its own, but may reach it through " + body.title(),
                            body.at(call.span())));
                }
                if (!call.name().isEmpty()) {
                    code.named(call.name()).stream()
                            .filter(one -> one.kind == Kind.FUNCTION && one.language == caller.language)
                            .filter(seen::add)
                            .forEach(waiting::add);
                }
            }
        }
        return Optional.empty();
    }
}
