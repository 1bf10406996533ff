#include "cli/manual/key_paths.hpp"
#include "cli/manual/markup.hpp"
#include "cli/manual/pages.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

namespace takt {

namespace embedded {
extern const std::string_view scenario_md;
} // namespace embedded

namespace {

std::string key_range(const Key& key) {
    return key.least == key.most ? fmt::format("{}", key.least) : fmt::format("{} to {}", key.least, key.most);
}

std::string quoted_choices(const std::vector<std::string>& choices) {
    return fmt::format("`{}`", fmt::join(choices, "`, `"));
}

/// What may be written for a key, in a few words.
std::string key_value(const Key& key) {
    if (!key.shape_name.empty()) {
        return fmt::format("[{0}](#{0})", key.shape_name);
    }
    using enum Key::Type;
    switch (key.type) {
    case text:
        return "text";
    case flag:
        return "`true`, `false`";
    case whole:
        return "whole number, " + key_range(key);
    case number:
        return "number, " + key_range(key);
    case share:
        return "share";
    case duration:
        return "duration";
    case ratio:
        return "ratio";
    case daily_span:
        return "span";
    case date:
        return "date";
    case choice:
        return key.choices == kpi_names() ? "a [KPI](kpis.md)" : quoted_choices(key.choices);
    case list:
        return fmt::format("a list of {}: {}", key_range(key), key_value(key.parts[0]));
    case map:
        return fmt::format("{} names: {}", key_range(key), key_value(key.parts[0]));
    case record:
        return "keys";
    case either: {
        std::vector<std::string> shapes;
        std::ranges::transform(key.parts, std::back_inserter(shapes), key_value);
        return fmt::format("{}", fmt::join(shapes, "; or "));
    }
    case any:
        break;
    }
    return "any value";
}

std::string key_default(const Key& key) {
    if (key.required) {
        return "**required**";
    }
    return key.fallback.empty() ? "" : markdown_code(key.fallback);
}

std::string key_role(const Key& key) {
    constexpr std::array names = {"a decision", "a holding", "a circumstance", "a price", "method"};
    return key.role ? fmt::format(" *({})*", names.at(static_cast<std::size_t>(*key.role))) : "";
}

std::string key_table(const std::vector<KeyPath>& keys) {
    std::vector<std::vector<std::string>> rows = {{"key", "value", "default", "meaning"}};
    for (const auto& [path, key] : keys) {
        const std::string kinds = key->kinds.empty() ? "" : "For " + quoted_choices(key->kinds) + ". ";
        rows.push_back({markdown_code(path), key_value(*key), key_default(*key),
                        kinds + markdown_text(key->help) + key_role(*key)});
    }
    return markdown_table(rows);
}

void collect_shapes(const Key& key, std::map<std::string, const Key*>& shapes) {
    if (!key.shape_name.empty()) {
        shapes.emplace(key.shape_name, &key);
    }
    for (const Key& part : key.parts) {
        collect_shapes(part, shapes);
    }
}

std::string shape_sections(const Key& root) {
    std::map<std::string, const Key*> shapes;
    collect_shapes(root, shapes);
    std::string sections;
    for (const auto& [name, shape] : shapes) {
        const std::string choice = shape->type == Key::Type::either
                                       ? fmt::format("A bare {}, or one of these keys.\n\n", key_value(shape->parts[0]))
                                       : "";
        sections +=
            fmt::format("\n### {}\n\n{}{}", name, choice, key_table(keys_inside(*shape, "", SharedShapes::skip)));
    }
    return sections;
}

} // namespace

std::string scenario_reference() {
    const Key root = all_keys();
    std::vector<KeyPath> top;
    std::string sections;
    for (const Key& key : root.parts) {
        top.push_back({key.name, &key});
        const std::vector<KeyPath> inside = keys_inside(key, key.name, SharedShapes::skip);
        if (key.shape_name.empty() && !inside.empty()) {
            sections += fmt::format("\n### {}\n\n{}", key.name, key_table(inside));
        }
    }
    return fill_in(embedded::scenario_md,
                   {{"TOP", key_table(top)}, {"SECTIONS", sections}, {"SHAPES", shape_sections(root)}});
}

} // namespace takt
