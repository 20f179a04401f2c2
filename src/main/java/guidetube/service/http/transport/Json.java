package guidetube.service.http.transport;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializerBase;
import guidetube.Internal;
import guidetube.Text;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.tubesheet.TubeId;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.time.Instant;

/** JSON as the API spells it: keys in snake case, constants as words, and tubes as R12C34. */
@Internal
public final class Json {
    public static final String TYPE = "application/json";

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .addModule(new SimpleModule()
                    .addSerializer(TubeId.class, ToStringSerializer.instance)
                    .addSerializer(Instant.class, ToStringSerializer.instance)
                    .addSerializer(Enum.class, new ToStringSerializerBase(Enum.class) {
                        @Override
                        public String valueToString(Object constant) {
                            return Text.word((Enum<?>) constant);
                        }
                    }))
            .build();

    private Json() {}

    /** Builds a type's serializer in advance, since doing so on first use would hold up the event loop. */
    public static void prepare(Class<?> type) {
        MAPPER.writerFor(type);
    }

    public static String text(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static JsonNode parse(Buffer body) {
        try {
            return MAPPER.readTree(body.getBytes());
        } catch (IOException e) {
            String why = e instanceof JsonProcessingException invalid ? invalid.getOriginalMessage() : e.getMessage();
            throw Code.MALFORMED.because("the body is not valid JSON: " + why);
        }
    }
}
