package app.plumbline.packaging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A jar in the local Maven repository, as its POM and that POM's parents describe it. */
record Library(Path jar, String id, String version, String site, List<String> licences, List<String> makers) {
    static Library of(Path jar) throws IOException {
        Path folder = Objects.requireNonNull(jar.getParent());
        Path artifact = Objects.requireNonNull(folder.getParent());
        String version = String.valueOf(folder.getFileName());
        Pom own = Pom.in(folder);
        String group = own.all("groupId").stream()
                .findFirst()
                .orElseGet(() -> own.all("parent/groupId").get(0));
        Path repository = artifact;
        for (int up = group.split("\\.", -1).length; up >= 0; up--) {
            repository = Objects.requireNonNull(repository.getParent());
        }
        List<Pom> line = new ArrayList<>();
        for (Pom pom = own; pom != null; pom = pom.parentIn(repository)) {
            line.add(pom);
        }
        return new Library(
                jar,
                group + ":" + artifact.getFileName(),
                version,
                nearest(line, "url", "scm/url").stream().findFirst().orElse(""),
                nearest(line, "licenses/license/name"),
                nearest(line, "organization/name", "developers/developer/name"));
    }

    private static List<String> nearest(List<Pom> line, String... paths) {
        return Arrays.stream(paths)
                .flatMap(path -> line.stream().map(pom -> pom.all(path)))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private record Pom(org.w3c.dom.Document xml) {
        static Pom in(Path folder) throws IOException {
            Path file = folder.resolve(
                    Objects.requireNonNull(folder.getParent()).getFileName() + "-" + folder.getFileName() + ".pom");
            try {
                var parser = DocumentBuilderFactory.newDefaultInstance();
                parser.setFeature(javax.xml.XMLConstants.FEATURE_SECURE_PROCESSING, true);
                return new Pom(parser.newDocumentBuilder().parse(file.toFile()));
            } catch (ParserConfigurationException | SAXException e) {
                throw new IOException(file + " cannot be read", e);
            }
        }

        @Nullable
        Pom parentIn(Path repository) throws IOException {
            List<String> group = all("parent/groupId");
            return group.isEmpty()
                    ? null
                    : in(repository
                            .resolve(group.get(0).replace('.', '/'))
                            .resolve(all("parent/artifactId").get(0))
                            .resolve(all("parent/version").get(0)));
        }

        /** Values that still hold a Maven property are left out. */
        List<String> all(String path) {
            try {
                var nodes = (NodeList) XPathFactory.newDefaultInstance()
                        .newXPath()
                        .evaluate("/project/" + path, xml, XPathConstants.NODESET);
                return IntStream.range(0, nodes.getLength())
                        .mapToObj(i -> nodes.item(i).getTextContent().strip().replaceAll("\\s+", " "))
                        .filter(text -> !text.isEmpty() && !text.contains("${"))
                        .toList();
            } catch (XPathExpressionException e) {
                throw new IllegalArgumentException(path, e);
            }
        }
    }
}
