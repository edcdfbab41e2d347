package app.plumbline.code;

import app.plumbline.code.Definition.Kind;
import java.util.List;
import java.util.Optional;

final class GoWalker extends Walker {
    @Override
    boolean visit(Node node, Definition scope) {
        switch (node.type()) {
            case "package_clause" -> node.children().forEach(name -> scope.self = name.text());
            case "function_declaration", "method_declaration", "method_elem" ->
                node.at("name").ifPresent(name -> function(define(Kind.FUNCTION, name, node, scope), node));
            case "type_spec", "type_alias" ->
                node.at("name")
                        .ifPresent(name -> node.at("type")
                                .ifPresent(body -> type(
                                        define(
                                                body.is("interface_type") ? Kind.INTERFACE : Kind.CLASS,
                                                name,
                                                node,
                                                scope),
                                        body)));
            case "var_spec", "const_spec", "parameter_declaration" -> {
                node.allAt("name").forEach(name -> variable(name, node, node.at("type"), "", scope));
                walkAt(node, "value", scope);
            }
            case "short_var_declaration", "range_clause" -> {
                String made = node.textAt("right").matches("(?s)&?[\\w.]+\\{[^{}]*}")
                        ? node.textAt("right").replaceAll("(?s)^&|\\{.*", "")
                        : "";
                node.allAt("left")
                        .forEach(left -> left.find("identifier")
                                .forEach(name -> variable(name, node, Optional.empty(), made, scope)));
                walkAt(node, "right", scope);
            }
            case "call_expression" -> {
                node.at("function").ifPresent(callee -> {
                    if (callee.is("func_literal")) {
                        walk(callee, scope);
                    } else {
                        call(callee, "operand", "field", scope);
                    }
                });
                walkAt(node, "arguments", scope);
            }
            case "import_spec" ->
                node.at("path").ifPresent(path -> {
                    String module = unquoted(path);
                    String local = node.at("name")
                            .map(Node::text)
                            .orElse(module.replaceAll("/v\\d+$", "").replaceAll(".*/", ""));
                    scope.imports.add(new Definition.Import(module, local.equals(".") ? "*" : "", local, path.span()));
                });
            default -> {
                return false;
            }
        }
        return true;
    }

    private void function(Definition function, Node node) {
        node.allAt("receiver").stream()
                .flatMap(list -> list.children().stream())
                .forEach(receiver -> {
                    function.owner = Paths.bare(receiver.textAt("type"));
                    function.self = receiver.textAt("name");
                });
        for (Node parameter : node.at("parameters").map(Node::children).orElse(List.of())) {
            List<Node> names = parameter.at("name").isPresent() ? parameter.allAt("name") : List.of(parameter);
            names.forEach(name -> typed(define(Kind.PARAMETER, name, parameter, function), parameter.at("type")));
        }
        walkAt(node, "body", typed(function, node.at("result")));
    }

    private void type(Definition type, Node body) {
        for (Node member : body.find("field_declaration", "method_elem", "type_elem")) {
            if (member.is("method_elem")) {
                walk(member, type);
            } else if (member.at("name").isPresent()) {
                member.allAt("name").forEach(name -> variable(name, member, member.at("type"), "", type));
            } else if (body.is("struct_type", "interface_type")) {
                type.bases.add(
                        new Definition.Base("embeds", written(member.at("type").orElse(member))));
            }
        }
    }
}
