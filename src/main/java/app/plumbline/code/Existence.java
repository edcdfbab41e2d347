package app.plumbline.code;

import app.plumbline.code.Definition.Kind;
import app.plumbline.model.CodeLanguage;
import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether something is defined. */
record Existence(Codebase code) {
    Answer of(Ref ref) {
        List<Definition> found = ref.resolve(code);
        if (!found.isEmpty()) {
            Definition first = found.get(0);
            String defined = first.title() + (first.kind == Kind.FILE ? " is among the sources" : " is defined");
            return ref.written().matches("(?s).*\\(.+\\)")
                            && !ref.written().replace(" ", "").endsWith(signature(first))
                    ? Answer.unknown(defined + ", with the parameters " + signature(first), first.place())
                    : Answer.yes(defined, first.place());
        }
        String name = Paths.last(ref.name());
        Ref scope = ref.scope() != null || Paths.qualifier(ref.name()).isEmpty()
                ? ref.scope()
                : new Ref(Paths.qualifier(ref.name()), "", true, null);
        List<Definition> scopes = scope == null ? List.of() : scope.resolve(code);
        if (CodeLanguage.ofFile(ref.name()).isPresent()
                || ref.noun().matches("file|module|package|script|library")
                || (scope != null && scopes.isEmpty())) {
            return Answer.unknown(
                    (scope == null || CodeLanguage.ofFile(ref.name()).isPresent() ? ref : scope).title()
                            + " is not among the code that could be parsed");
        }
        String what = (ref.noun().isEmpty() ? "" : ref.noun() + " ") + "`" + name + "`";
        Optional<Definition> other = ref.candidates(code).stream()
                .filter(one -> one.kind != Kind.PARAMETER && one.kind != Kind.FILE)
                .findFirst();
        if (other.isPresent()) {
            Definition one = other.get();
            String is = one.title() + " is declared as " + (one.kind == Kind.INTERFACE ? "an " : "a ")
                    + one.kind.name().toLowerCase(Locale.ROOT);
            boolean clear = one.kind.isType()
                    ? ref.noun().matches("function|method")
                    : one.kind == Kind.FUNCTION && ref.noun().matches("class|struct|interface");
            return clear ? Answer.no(is, one.place()) : Answer.unknown(is, one.place());
        }
        // "`cart.py` contains no `TODO`" and "has no I/O" are not about definitions.
        boolean inText = (scopes.isEmpty() ? code.holding(name) : scopes.stream())
                .anyMatch(one -> one.source.content().text().contains(name));
        if (!ref.name().matches("[\\p{L}\\d_$.#]+")
                || (ref.noun().isEmpty() && !ref.written().contains("(") && inText)) {
            return Answer.unknown(
                    ref.title() + " is not defined, but the claim does not say that it means a function or a class");
        }
        List<Answer> doubts = new ArrayList<>();
        scopes.stream().filter(one -> one.kind.isType()).forEach(type -> doubts.add(inherited(type, name)));
        (scopes.isEmpty() ? code.holding(name) : scopes.stream()).forEach(one -> doubts.add(unseen(one, name)));
        return Answer.best(doubts)
                .orElseGet(() -> scopes.isEmpty()
                        ? Answer.no(
                                "No source file defines " + (ref.noun().isEmpty() ? "" : "the ") + what,
                                code.holding(name)
                                        .limit(1)
                                        .map(file -> mention(file, name))
                                        .toArray(Place[]::new))
                        : Answer.no(
                                scopes.get(0).title() + " defines no " + what,
                                scopes.get(0).place()));
    }

    private static String signature(Definition function) {
        return function.parameters().stream()
                .map(parameter -> parameter.name)
                .filter(name -> !name.matches("self|cls"))
                .collect(Collectors.joining(",", "(", ")"));
    }

    private static Place mention(Definition file, String name) {
        int at = file.source.content().text().indexOf(name);
        return file.at(new Span(at, at + name.length()));
    }

    private Answer inherited(Definition type, String name) {
        Inheritance.Line line = new Inheritance(code).above(type);
        for (Definition ancestor : line.types()) {
            List<Definition> members = code.members(ancestor, name);
            if (!members.isEmpty()) {
                return Answer.unknown(
                        type.title() + " does not define `" + name + "` itself, but inherits it",
                        members.get(0).place());
            }
        }
        boolean generated = (type.language == CodeLanguage.JAVA && !type.decorators.isEmpty())
                || type.member("__getattr__").isPresent()
                || name.matches("__\\w+__|toString|equals|hashCode|values|valueOf|constructor");
        return !line.open().isEmpty() || generated
                ? Answer.unknown(
                        type.title() + " does not define `" + name
                                + "`, but may get it from code that is not among the sources",
                        type.place())
                : Answer.no("");
    }

    /** The name is used, or its file could not be read, so a definition may exist out of sight. */
    private static Answer unseen(Definition scope, String name) {
        if (scope.damaged && scope.source.content().text().contains(name)) {
            return Answer.unknown("`" + name + "` occurs in code that could not be parsed", mention(scope, name));
        }
        Stream<Span> imported = scope.imports.stream()
                .filter(one -> one.local().equals(name) || one.name().equals(name))
                .map(Definition.Import::span);
        Stream<Span> used = scope.kind != Kind.FILE
                ? Stream.empty()
                : scope.inwards()
                        .flatMap(one -> Stream.of(
                                        one.calls.stream()
                                                .filter(call -> call.name().equals(name))
                                                .map(Definition.Call::span),
                                        one.bases.stream()
                                                .map(Definition.Base::type)
                                                .filter(base -> Paths.endsWith(Paths.bare(base.text()), name))
                                                .map(Definition.Written::span),
                                        Stream.ofNullable(one.mentions.get(name)))
                                .flatMap(Function.identity()));
        return Stream.concat(imported, used)
                .findFirst()
                .map(span -> Answer.unknown("`" + name + "` is used here, but not defined here", scope.at(span)))
                .orElse(Answer.no(""));
    }
}
