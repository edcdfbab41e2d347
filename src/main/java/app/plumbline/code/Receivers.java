package app.plumbline.code;

import app.plumbline.code.Definition.Call;
import app.plumbline.code.Definition.Kind;
import app.plumbline.model.CodeLanguage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out what a method is called on, as far as declarations show it. */
final class Receivers {
    private final Codebase code;
    private final String name;
    private final String qualifier;

    Receivers(Codebase code, String name, String qualifier) {
        this.code = code;
        this.name = name;
        this.qualifier = qualifier;
    }

    /** Whether the receiver's class is known, has the method that the claim means, and no subclass overrides it. */
    boolean reaches(Definition body, Call call) {
        String own = body.outwards()
                .map(one -> one.kind.isType() ? one.name : one.owner)
                .filter(owner -> !owner.isEmpty())
                .findFirst()
                .orElse("");
        String receiver = call.receiver();
        boolean upwards = receiver.matches("super(\\(\\))?");
        Optional<Definition> value = value(body, receiver);
        String declared = value.map(one -> one.type != null ? one.type.text() : one.made)
                .orElse(
                        upwards || receiver.isEmpty() || isSelf(body, receiver)
                                ? own
                                : receiver.replaceFirst("^new ", ""));
        if (!declared.matches("[*&\"]?[\\w.]+(?:<.*>|\\(\\))?\"?")) {
            return false;
        }
        List<Definition> types = code.types(declared, body);
        if (types.isEmpty()) {
            return value.isPresent() && Paths.endsWith(body.expand(Paths.bare(declared)), qualifier);
        }
        Inheritance inheritance = new Inheritance(code);
        Definition type = types.get(0);
        Optional<Definition> provider = Stream.concat(
                        upwards ? Stream.empty() : Stream.of(type), inheritance.above(type).types().stream())
                .filter(one -> !code.members(one, name).isEmpty())
                .findFirst();
        boolean exact = upwards || value.filter(one -> one.type == null).isPresent();
        boolean overridden = !exact
                && code.named(name).stream()
                        .map(one -> one.parent)
                        .anyMatch(other -> other != null
                                && other.kind.isType()
                                && inheritance.above(other).types().contains(type));
        String meant = Paths.last(qualifier);
        return types.size() == 1
                && provider.isPresent()
                && (provider.get().name.equals(meant) || (!upwards && type.name.equals(meant)))
                && (!overridden || type.kind == Kind.INTERFACE);
    }

    private static boolean isSelf(Definition body, String receiver) {
        return receiver.matches("self|cls|this")
                || (body.kind == Kind.FUNCTION && !receiver.isEmpty() && receiver.equals(body.self));
    }

    /** The parameter, variable or field that an expression such as "store" or "self.store" stands for. */
    Optional<Definition> value(Definition body, String expression) {
        List<String> parts = Paths.parts(expression);
        if (parts.size() == 2 && isSelf(body, parts.get(0))) {
            return code.types(body.owner, body).stream()
                    .flatMap(type -> code.members(type, parts.get(1)).stream())
                    .filter(one -> one.kind.isValue())
                    .findFirst();
        }
        return body.outwards()
                .filter(scope -> !scope.kind.isType() || body.language == CodeLanguage.JAVA)
                .flatMap(scope -> scope.member(expression).stream())
                .findFirst()
                .filter(one -> one.kind.isValue());
    }
}
