package app.plumbline.code;

import app.plumbline.code.Assertion.Relation;
import app.plumbline.code.Definition.Kind;
import app.plumbline.model.CodeLanguage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether one type extends, implements or embeds another. */
record Inheritance(Codebase code) {
    /** Bases from the standard libraries that have nothing of note above them. */
    private static final Pattern ROOT =
            Pattern.compile("object|Object|ABC|Generic|Protocol|Exception|Error|Enum|Serializable|Cloneable");

    private static final Pattern TOP = Pattern.compile("object|Object|BaseException|Throwable|Enum|Record");

    /** A base, with the type that declares it. */
    record Step(Definition from, Definition.Base base) {
        String path() {
            return from.expand(Paths.bare(base.type().text()));
        }

        Place place() {
            return from.at(base.type().span());
        }

        String words() {
            return from.title() + " " + base.keyword() + " `" + base.type().text() + "`";
        }
    }

    /** All that is above a type, nearest first. The open steps lead out of the sources. */
    record Line(List<Definition> types, List<Step> steps, List<Step> open) {}

    Line above(Definition type) {
        Line line = new Line(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Deque<Definition> waiting = new ArrayDeque<>(List.of(type));
        while (!waiting.isEmpty()) {
            Definition from = waiting.remove();
            for (Definition.Base base : from.bases) {
                Step step = new Step(from, base);
                line.steps().add(step);
                List<Definition> found = code.types(base.type().text(), from);
                if (found.size() != 1 || found.get(0).damaged || found.get(0).equals(type)) {
                    if (!ROOT.matcher(Paths.last(step.path())).matches()) {
                        line.open().add(step);
                    }
                } else if (!line.types().contains(found.get(0))) {
                    line.types().add(found.get(0));
                    waiting.add(found.get(0));
                }
            }
        }
        return line;
    }

    Answer of(Definition type, Assertion assertion) {
        Ref wanted = assertion.object();
        if (!type.kind.isType()) {
            return Answer.unknown(type.title() + " is not a class or an interface", type.place());
        }
        Line line = above(type);
        for (Step step : line.steps()) {
            boolean own = step.from().equals(type);
            if (leadsTo(step, wanted) && (own || !assertion.directly())) {
                Answer yes = own
                        ? Answer.yes(step.words(), step.place())
                        : Answer.yes(
                                type.title() + " descends from " + step.from().title() + ", and " + step.words(),
                                step.place(),
                                type.place());
                String keyword = step.base().keyword();
                boolean otherWord = assertion.relation() == Relation.EXTENDS
                        ? keyword.equals("implements")
                        : assertion.relation() == Relation.IMPLEMENTS
                                && own
                                && keyword.equals("extends")
                                && type.language != CodeLanguage.PYTHON;
                boolean otherArguments = wanted.written().matches(".*[<\\[].*")
                        && !step.base()
                                .type()
                                .text()
                                .replace(" ", "")
                                .endsWith(wanted.written().replace(" ", ""));
                return otherWord || otherArguments ? yes.doubted("The claim words it differently.") : yes;
            }
        }
        List<Definition> targets = wanted.resolve(code);
        if (assertion.relation() == Relation.IMPLEMENTS && type.language == CodeLanguage.GO) {
            return targets.size() == 1 && targets.get(0).kind == Kind.INTERFACE
                    ? byMethods(type, targets.get(0))
                    : Answer.unknown(
                            "Go's interfaces are implicit, and " + wanted.title()
                                    + " is not one interface of the sources",
                            type.place());
        }
        boolean isClass = !targets.isEmpty() && targets.stream().allMatch(target -> target.kind == Kind.CLASS);
        Optional<Step> open = line.open().stream()
                .filter(step -> !(isClass && step.base().keyword().equals("implements")))
                .findFirst();
        if (open.isPresent() && !assertion.directly()) {
            return Answer.unknown(
                    open.get().words() + ", whose own bases are not among the sources",
                    open.get().place());
        }
        String declared = type.bases.isEmpty()
                ? type.title() + " declares no base"
                : line.steps().stream()
                        .filter(step -> step.from().equals(type))
                        .map(Step::words)
                        .collect(Collectors.joining(", and "));
        boolean implicit = TOP.matcher(wanted.name()).matches()
                || line.steps().stream()
                        .anyMatch(step ->
                                Paths.last(step.path()).equals(Paths.last(wanted.name())) && !assertion.directly())
                || (assertion.relation() == Relation.IMPLEMENTS
                        && targets.stream().noneMatch(target -> target.kind.isType()));
        return implicit
                ? Answer.unknown(declared, type.place())
                : Answer.no(declared + (type.bases.isEmpty() ? "" : ", not " + wanted.title()), type.place());
    }

    private boolean leadsTo(Step step, Ref wanted) {
        return Paths.endsWith(step.path(), wanted.dotted())
                || Paths.bare(step.base().type().text()).equals(wanted.dotted())
                || code.types(step.base().type().text(), step.from()).stream().anyMatch(wanted.resolve(code)::contains);
    }

    private Answer byMethods(Definition type, Definition contract) {
        boolean plain = type.bases.isEmpty() && contract.bases.isEmpty();
        for (Definition method : contract.members) {
            List<Definition> own = code.members(type, method.name);
            if (own.isEmpty() && type.bases.isEmpty()) {
                return Answer.no(type.title() + " lacks the method " + method.title(), method.place(), type.place());
            }
            plain &= own.stream()
                    .anyMatch(one -> one.kind == Kind.FUNCTION && signature(one).equals(signature(method)));
        }
        return plain
                ? Answer.yes(type.title() + " has every method of " + contract.title(), type.place(), contract.place())
                : Answer.unknown(
                        "Only a compiler can tell whether " + type.title() + " satisfies " + contract.title(),
                        type.place());
    }

    private static List<String> signature(Definition function) {
        return Stream.concat(function.parameters().stream(), Stream.of(function))
                .map(one -> one.type == null ? "" : one.type.text())
                .toList();
    }
}
