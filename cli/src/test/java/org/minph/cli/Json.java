package org.minph.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object as maps, lists, strings, doubles and booleans. */
public record Json(Map<?, ?> fields) {
    public static Json parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            return new Json((Map<?, ?>) value(parser));
        } catch (IOException e) {
            throw new UncheckedIOException(text, e);
        }
    }

    public static List<Json> lines(String text) {
        return text.lines().map(Json::parse).toList();
    }

    private static Object value(JsonParser parser) throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                fields.put(name, value(parser));
            }
            return fields;
        }
        if (parser.isExpectedStartArrayToken()) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        }
        return switch (parser.currentToken()) {
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getDoubleValue();
        };
    }

    public Object get(String name) {
        return fields.get(name);
    }

    public String text(String name) {
        return (String) get(name);
    }

    public double number(String name) {
        return (Double) get(name);
    }

    public Json object(String name) {
        return new Json((Map<?, ?>) get(name));
    }

    public double[] vector(String name) {
        return numbers(get(name));
    }

    public double[][] matrix(String name) {
        return ((List<?>) get(name)).stream().map(Json::numbers).toArray(double[][]::new);
    }

    private static double[] numbers(Object list) {
        return ((List<?>) list).stream().mapToDouble(Double.class::cast).toArray();
    }
}
