package guidetube.recording;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** How the values of one Java type stand in a recording's JSON. {@link Codecs} derives one from the type's shape. */
interface Codec {
    ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    interface Writing {
        void to(JsonGenerator json) throws IOException;
    }

    void writeValue(Object value, JsonGenerator json) throws IOException;

    Object readValue(JsonNode json) throws IOException;

    /** As JSON Schema, from which a viewer offers the fields to plot. */
    ObjectNode schema();

    /** What stands for a value that is null, or that an earlier build did not record. */
    default @Nullable Object absent() {
        return null;
    }

    default void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value == null) {
            json.writeNull();
        } else {
            writeValue(value, json);
        }
    }

    default @Nullable Object read(JsonNode json) throws IOException {
        return json.isNull() || json.isMissingNode() ? absent() : readValue(json);
    }

    default byte[] bytes(@Nullable Object value) throws IOException {
        return bytesOf(json -> write(value, json));
    }

    static byte[] bytesOf(Writing writing) throws IOException {
        var bytes = new ByteArrayBuilder(2048);
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            writing.to(json);
        }
        return bytes.toByteArray();
    }

    static ObjectNode schemaOf(String jsonType) {
        return JSON.createObjectNode().put("type", jsonType);
    }
}
