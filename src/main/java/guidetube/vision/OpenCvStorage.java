package guidetube.vision;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import guidetube.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the three forms of OpenCV's FileStorage, which its Java binding leaves out, into one kind of tree. */
final class OpenCvStorage {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private OpenCvStorage() {}

    static JsonNode parse(String text) {
        String stripped = text.strip();
        return stripped.startsWith("<") ? xml(stripped) : yaml(text);
    }

    /** OpenCV's JSON is YAML too once its comments are gone, and its first line of YAML is not quite YAML. */
    private static JsonNode yaml(String text) {
        String yaml = text.replaceAll("(?m)^[ \\t]*(%YAML|//).*$", "")
                .replace("\t", "    ")
                .replace('\u00A0', ' ');
        try (MappingIterator<JsonNode> all = new YAMLMapper()
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .readerFor(JsonNode.class)
                .readValues(yaml)) {
            List<JsonNode> documents =
                    all.readAll().stream().filter(JsonNode::isObject).distinct().toList();
            if (documents.size() > 1) {
                throw new BadInputException("it holds " + documents.size() + " documents: keep only this camera's");
            }
            return documents.isEmpty() ? JsonNodeFactory.instance.objectNode() : documents.get(0);
        } catch (JsonProcessingException e) {
            String where = e.getLocation() == null
                    ? ""
                    : " near line " + e.getLocation().getLineNr();
            throw new BadInputException(
                    "it is not valid YAML or JSON" + where
                            + (e.getOriginalMessage().startsWith("Duplicate") ? ": " + e.getOriginalMessage() : ""),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode xml(String text) {
        try {
            var factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "32");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return tree(builder.parse(new InputSource(new StringReader(text))).getDocumentElement());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new BadInputException("it is not valid XML: " + e.getMessage(), e);
        }
    }

    private static JsonNode tree(Element element) {
        ObjectNode children = JsonNodeFactory.instance.objectNode();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            // OpenCV names every element of a list "_".
            if (node instanceof Element child
                    && children.replace(child.getTagName(), tree(child)) != null
                    && !child.getTagName().equals("_")) {
                throw new BadInputException("it has " + child.getTagName() + " twice");
            }
        }
        if (!children.isEmpty()) {
            return children;
        }
        ArrayNode words = JsonNodeFactory.instance.arrayNode();
        SPACE.splitAsStream(element.getTextContent().strip()).forEach(words::add);
        return words.size() == 1 ? words.get(0) : words;
    }
}
