#include "scenarios/keys/json_schema.hpp"

#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/text/json_text.hpp"

#include <boost/json/value_from.hpp>

namespace takt {
namespace {

namespace json = boost::json;

class SchemaWriter {
public:
    json::object whole_schema() {
        json::object schema = {{"$schema", "http://json-schema.org/draft-07/schema#"}, {"title", "A takt scenario"}};
        const json::object root = shape(all_keys());
        schema.insert(root.begin(), root.end());
        schema["definitions"] = definitions_;
        return schema;
    }

private:
    json::object described(const Key& key) {
        json::object schema;
        if (key.shape_name.empty()) {
            schema = shape(key);
        } else {
            json::object shared = shape(key);
            definitions_[key.shape_name] = std::move(shared);
            // Draft 7 ignores what stands beside a reference.
            schema["allOf"] = json::array{json::object{{"$ref", "#/definitions/" + key.shape_name}}};
        }
        if (!key.help.empty()) {
            schema["description"] = key.help;
        }
        if (!key.fallback.empty()) {
            Mistakes none;
            schema["default"] = check_keys(key, parse_yaml(key.fallback, "--default"), key.name, none).value();
        }
        return schema;
    }

    static json::object number_or_text(json::object number, const char* pattern) {
        return {{"anyOf", {std::move(number), {{"type", "string"}, {"pattern", pattern}}}}};
    }

    json::object shape(const Key& key) {
        using enum Key::Type;
        switch (key.type) {
        case text:
            return {{"type", json::array{"string", "number"}}};
        case date:
            return {{"type", "string"}};
        case flag:
            return {{"type", "boolean"}};
        case whole:
        case number:
            return {{"type", key.type == whole ? "integer" : "number"}, {"minimum", key.least}, {"maximum", key.most}};
        case share:
            return number_or_text({{"type", "number"}, {"minimum", 0}, {"maximum", 1}}, R"(^\s*[0-9.,]+\s*%?\s*$)");
        case duration:
            return number_or_text({{"type", "number"}, {"minimum", 0}},
                                  R"(^(\s*[0-9.,:]+\s*([sSmMhHdDwW][a-zA-Z]*)?){1,5}\s*$)");
        case ratio:
            return {{"type", "string"}, {"pattern", R"(^\s*[0-9]+\s*/\s*[0-9]+\s*$)"}};
        case daily_span:
            return {{"type", "string"},
                    {"pattern", R"(^[0-9]{1,2}:[0-9]{2}(:00)?\s*[-–]\s*[0-9]{1,2}:[0-9]{2}(:00|:59)?$)"}};
        case choice:
            return {{"enum", json::value_from(key.choices)}};
        case list:
            return {
                {"type", "array"}, {"items", described(key.parts[0])}, {"minItems", key.least}, {"maxItems", key.most}};
        case map:
            return {{"type", key.least > 0 ? json::value("object") : json::value(json::array{"object", "null"})},
                    {"additionalProperties", described(key.parts[0])},
                    {"minProperties", key.least},
                    {"maxProperties", key.most}};
        case record:
            return record_shape(key);
        case either:
            return any_shape_of(key);
        case any:
            break;
        }
        return {};
    }

    json::object any_shape_of(const Key& key) {
        json::array shapes;
        for (const Key& part : key.parts) {
            shapes.push_back(described(part));
        }
        return {{"anyOf", std::move(shapes)}};
    }

    json::object record_shape(const Key& key) {
        json::object properties;
        json::array required;
        json::array by_kind;
        for (const Key& part : key.parts) {
            properties[part.name] = described(part);
            if (part.required && part.kinds.empty()) {
                required.emplace_back(part.name);
            } else if (part.required) {
                const json::object is_kind = {
                    {"properties", json::object{{"kind", json::object{{"enum", json::value_from(part.kinds)}}}}},
                    {"required", json::array{"kind"}}};
                by_kind.push_back(
                    json::object{{"if", is_kind}, {"then", json::object{{"required", json::array{part.name}}}}});
            }
        }
        json::object schema = {
            {"type", "object"}, {"properties", std::move(properties)}, {"additionalProperties", false}};
        if (!required.empty()) {
            schema["required"] = std::move(required);
        }
        if (!by_kind.empty()) {
            schema["allOf"] = std::move(by_kind);
        }
        return schema;
    }

    json::object definitions_;
};

} // namespace

std::string scenario_json_schema() {
    return to_indented_json(SchemaWriter().whole_schema());
}

} // namespace takt
