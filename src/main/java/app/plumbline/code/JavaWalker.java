package app.plumbline.code;

import app.plumbline.code.Definition.Kind;
import java.util.List;
import java.util.Optional;

final class JavaWalker extends Walker {
    @Override
    boolean visit(Node node, Definition scope) {
        switch (node.type()) {
            case "package_declaration" ->
                node.ofType("identifier", "scoped_identifier").forEach(name -> scope.self = name.text());
            case "class_declaration", "enum_declaration", "record_declaration" -> declare(Kind.CLASS, node, scope);
            case "interface_declaration", "annotation_type_declaration" -> declare(Kind.INTERFACE, node, scope);
            case "method_declaration", "constructor_declaration", "compact_constructor_declaration" ->
                declare(Kind.FUNCTION, node, scope);
            case "field_declaration", "constant_declaration", "local_variable_declaration" ->
                node.allAt("declarator")
                        .forEach(declarator -> declarator.at("name").ifPresent(name -> {
                            String made = declarator
                                    .at("value")
                                    .filter(value -> value.is("object_creation_expression"))
                                    .map(value -> value.textAt("type"))
                                    .orElse("");
                            Optional<Node> type = node.at("type")
                                    .filter(declared -> !declared.text().equals("var"));
                            annotate(variable(name, node, type, made, scope), node);
                            walkAt(declarator, "value", scope);
                        }));
            case "enhanced_for_statement", "resource", "enum_constant" -> {
                node.at("name").ifPresent(name -> variable(name, node, node.at("type"), "", scope));
                return false;
            }
            case "method_invocation" -> {
                node.at("name")
                        .ifPresent(name ->
                                scope.calls.add(new Definition.Call(node.textAt("object"), name.text(), name.span())));
                walkAt(node, "object", scope);
                walkAt(node, "arguments", scope);
            }
            case "object_creation_expression", "explicit_constructor_invocation" -> {
                node.at("type")
                        .or(() -> node.at("constructor"))
                        .ifPresent(type -> scope.calls.add(
                                new Definition.Call("", Paths.last(Paths.bare(type.text())), type.span())));
                return false;
            }
            case "import_declaration" ->
                node.ofType("identifier", "scoped_identifier").forEach(path -> {
                    boolean all = !node.ofType("asterisk").isEmpty();
                    String name = all ? "*" : path.textAt("name");
                    scope.imports.add(
                            new Definition.Import(all ? path.text() : path.textAt("scope"), name, name, path.span()));
                });
            default -> {
                return false;
            }
        }
        return true;
    }

    private void declare(Kind kind, Node node, Definition scope) {
        node.at("name").ifPresent(name -> {
            String called = node.type().contains("constructor") ? Definition.CONSTRUCTOR : name.text();
            Definition defined = typed(define(kind, called, name.span(), node, scope), node.at("type"));
            annotate(defined, node);
            for (Node clause : node.ofType("superclass", "super_interfaces", "extends_interfaces")) {
                clause.find("type_identifier", "scoped_type_identifier", "generic_type")
                        .forEach(base -> defined.bases.add(new Definition.Base(
                                clause.is("super_interfaces") ? "implements" : "extends", written(base))));
            }
            for (Node parameter : node.at("parameters").map(Node::children).orElse(List.of())) {
                Node named = parameter.ofType("variable_declarator").stream()
                        .findFirst()
                        .orElse(parameter);
                Optional<Node> type = parameter.children().stream()
                        .filter(child -> !child.is("modifiers"))
                        .findFirst();
                named.at("name")
                        .ifPresent(own -> annotate(
                                typed(
                                        define(kind.isType() ? Kind.VARIABLE : Kind.PARAMETER, own, parameter, defined),
                                        type),
                                parameter));
            }
            walkAt(node, "body", defined);
        });
    }

    private static void annotate(Definition definition, Node node) {
        node.ofType("modifiers").stream()
                .flatMap(modifiers -> modifiers.ofType("annotation", "marker_annotation").stream())
                .forEach(annotation -> definition.decorators.add(written(annotation)));
    }
}
