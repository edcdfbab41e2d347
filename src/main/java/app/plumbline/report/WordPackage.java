package app.plumbline.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.StreamHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A Word file opened as XML. Parts that are never asked for are written back byte for byte. */
final class WordPackage implements AutoCloseable {
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String MAIN = "/officeDocument";

    private final OPCPackage zip;
    private final PackagePart main;
    private final String relationships;
    private final Map<PackagePart, Document> opened = new LinkedHashMap<>();
    private final List<Element> stories = new ArrayList<>();
    private long lastId;

    private WordPackage(OPCPackage zip) throws IOException, InvalidFormatException {
        this.zip = zip;
        PackageRelationship link = StreamSupport.stream(zip.getRelationships().spliterator(), false)
                .filter(candidate -> candidate.getRelationshipType().endsWith(MAIN))
                .findFirst()
                .orElseThrow(() -> new InvalidFormatException("it has no main part"));
        main = zip.getPart(link);
        relationships = link.getRelationshipType().replaceFirst(MAIN + "$", "");
        stories.add(root(main));
        for (String notes : List.of("footnotes", "endnotes")) {
            related(notes).ifPresent(stories::add);
        }
        related("comments").ifPresent(this::reserveIds);
        stories.forEach(this::reserveIds);
    }

    static WordPackage open(byte[] file) throws IOException, InvalidFormatException {
        return new WordPackage(OPCPackage.open(new ByteArrayInputStream(file)));
    }

    static WordPackage blank() throws IOException, InvalidFormatException {
        OPCPackage zip = OPCPackage.create(new ByteArrayOutputStream());
        PackagePart main = template(zip, "document", "document.main");
        zip.addRelationship(main.getPartName(), TargetMode.INTERNAL, TRANSITIONAL + MAIN);
        for (String name : List.of("styles", "numbering")) {
            main.addRelationship(
                    template(zip, name, name).getPartName(), TargetMode.INTERNAL, TRANSITIONAL + "/" + name);
        }
        zip.getPackageProperties().setCreatorProperty("Plumbline");
        return new WordPackage(zip);
    }

    Element body() {
        return WordXml.child(stories.get(0), "body").orElseThrow();
    }

    /** The body, the footnotes and the endnotes. */
    List<Element> stories() {
        return stories;
    }

    /** The list of comments, which is added if the file has none. */
    Element comments() throws IOException, InvalidFormatException {
        Optional<Element> existing = related("comments");
        if (existing.isPresent()) {
            return existing.get();
        }
        var name = PackagingURIHelper.createPartName("/word/comments.xml");
        PackagePart part = zip.containPart(name) ? zip.getPart(name) : zip.createPart(name, contentType("comments"));
        main.addRelationship(name, TargetMode.INTERNAL, relationships + "/comments");
        Document comments = DocumentHelper.createDocument();
        comments.appendChild(comments.createElementNS(stories.get(0).getNamespaceURI(), "w:comments"));
        opened.put(part, comments);
        return comments.getDocumentElement();
    }

    /** Makes an element of the body a link. The address must be a valid URI. */
    void link(Element hyperlink, String url) {
        hyperlink.setAttributeNS(
                relationships,
                "r:id",
                main.addExternalRelationship(url, relationships + "/hyperlink").getId());
    }

    /** Comments, revisions and bookmarks share one series. */
    String nextId() {
        return Long.toString(++lastId);
    }

    void writeTo(OutputStream out) throws IOException {
        for (Map.Entry<PackagePart, Document> part : opened.entrySet()) {
            part.getKey().clear();
            try (OutputStream xml = part.getKey().getOutputStream()) {
                if (!StreamHelper.saveXmlInStream(part.getValue(), xml)) {
                    throw new IOException("The part " + part.getKey().getPartName() + " could not be written");
                }
            }
        }
        var bytes = new ByteArrayOutputStream();
        zip.save(bytes);
        bytes.writeTo(out);
        out.flush();
    }

    @Override
    public void close() {
        zip.revert();
    }

    private Optional<Element> related(String type) throws IOException, InvalidFormatException {
        var links = main.getRelationshipsByType(relationships + "/" + type);
        return links.size() == 0 ? Optional.empty() : Optional.of(root(main.getRelatedPart(links.getRelationship(0))));
    }

    private Element root(PackagePart part) throws IOException, InvalidFormatException {
        Document xml = opened.get(part);
        if (xml == null) {
            try (InputStream in = part.getInputStream()) {
                xml = DocumentHelper.readDocument(in);
            } catch (SAXException e) {
                throw new InvalidFormatException("its XML is damaged", e);
            }
            opened.put(part, xml);
        }
        return xml.getDocumentElement();
    }

    private void reserveIds(Element root) {
        NodeList all = root.getElementsByTagNameNS(root.getNamespaceURI(), "*");
        for (int i = 0, count = all.getLength(); i < count; i++) {
            String id = ((Element) all.item(i)).getAttributeNS(root.getNamespaceURI(), "id");
            if (!id.isEmpty() && id.matches("\\d{1,9}")) {
                lastId = Math.max(lastId, Long.parseLong(id));
            }
        }
    }

    private static PackagePart template(OPCPackage zip, String name, String type)
            throws IOException, InvalidFormatException {
        PackagePart part =
                zip.createPart(PackagingURIHelper.createPartName("/word/" + name + ".xml"), contentType(type));
        try (InputStream in = WordPackage.class.getResourceAsStream("word/" + name + ".xml");
                OutputStream out = part.getOutputStream()) {
            Objects.requireNonNull(in, name).transferTo(out);
        }
        return part;
    }

    private static String contentType(String type) {
        return "application/vnd.openxmlformats-officedocument.wordprocessingml." + type + "+xml";
    }
}
