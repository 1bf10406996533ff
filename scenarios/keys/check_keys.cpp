#include "scenarios/keys/check_keys.hpp"

#include "scenarios/keys/daily_span.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"
#include "sim/model/kinds.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace takt {
namespace {

namespace json = boost::json;
using Checked = std::optional<json::value>;

/// A whole number is kept as one, so that it is written as 60 and not as 6E1.
json::value tidy_number(double value) {
    return value == std::floor(value) && std::abs(value) <= 0x1p53 ? json::value(static_cast<std::int64_t>(value))
                                                                   : json::value(value);
}

const std::string* find_choice(const Key& key, std::string_view text) {
    const auto found = std::ranges::find(key.choices, folded(trimmed(text)));
    return found != key.choices.end() ? &*found : nullptr;
}

json::value parse_scalar(const Key& key, const std::string& text) {
    switch (key.type) {
    case Key::Type::flag:
        if (!is_among(folded(text), "true yes on false no off")) {
            throw InputError(quote(text) + " is neither true nor false", "Write `true` or `false`");
        }
        return is_among(folded(text), "true yes on");
    case Key::Type::whole:
        return parse_whole(text, std::llround(key.least), std::llround(key.most));
    case Key::Type::number:
        if (const double value = parse_number(text); value >= key.least && value <= key.most) {
            return tidy_number(value);
        }
        throw InputError(quote(text) + " is out of range", fmt::format("Use {} to {}", key.least, key.most));
    case Key::Type::share:
        return tidy_number(parse_share(text));
    case Key::Type::duration:
        return tidy_number(parse_duration(text));
    case Key::Type::ratio: {
        const RatioRule rule = parse_ratio(text);
        return json::string(format_ratio(rule));
    }
    case Key::Type::daily_span:
        return json::string(format_daily_span(parse_daily_span(text)));
    case Key::Type::date:
        return json::string(format_date(DateReader().read(text).day));
    case Key::Type::choice:
        if (const std::string* choice = find_choice(key, text)) {
            return json::string(*choice);
        }
        throw InputError(quote(text) + " is not a choice here", suggest(text, key.choices));
    default:
        return json::string(text);
    }
}

Node::Kind shape_of(const Key& key) {
    const bool is_map = key.type == Key::Type::map || key.type == Key::Type::record;
    return is_map ? Node::Kind::map : key.type == Key::Type::list ? Node::Kind::list : Node::Kind::scalar;
}

std::string how_to_write(const Key& key) {
    switch (key.type) {
    case Key::Type::either:
        return how_to_write(key.parts.front()) + ", or " + how_to_write(key.parts.back());
    case Key::Type::list:
        return "a list in square brackets";
    case Key::Type::map:
        return "`name: value` pairs";
    case Key::Type::record:
        return fmt::format("`key: value` pairs with the keys {}", fmt::join(names_of(key.parts), ", "));
    case Key::Type::whole:
        return "a whole number";
    case Key::Type::share:
        return "a share such as 10%";
    case Key::Type::duration:
        return "a duration such as 90s or 2h";
    case Key::Type::choice:
        return fmt::format("{}{}", key.choices.size() > 1 ? "one of " : "", fmt::join(key.choices, ", "));
    default:
        return "a single value";
    }
}

/// A key's help, fit to stand inside a sentence.
std::string as_aside(const std::string& help) {
    return folded(help.substr(0, 1)) + help.substr(1);
}

/// Each is parsed once, as a sweep needs the same defaults for thousands of cases.
const Node& default_of(const Key& key) {
    thread_local std::map<std::string, Node> parsed;
    const auto [entry, fresh] = parsed.try_emplace(key.fallback);
    if (fresh) {
        entry->second = parse_yaml(key.fallback, "--default");
    }
    return entry->second;
}

/// Checks one node. It is a class only so that its steps share their arguments.
class KeyCheck {
public:
    KeyCheck(const Key& key, const Node& node, const std::string& path, Mistakes& mistakes)
        : key_(key), node_(node), path_(path), mistakes_(mistakes) {}

    Checked run() {
        if (key_.type == Key::Type::any) {
            return json::string(to_line(node_));
        }
        if (key_.type == Key::Type::either) {
            return either();
        }
        const bool empty_map = node_.is_null() && shape_of(key_) == Node::Kind::map;
        if (node_.kind != shape_of(key_) && !empty_map) {
            return wrong_shape();
        }
        if (key_.type == Key::Type::record) {
            return record();
        }
        return node_.is_scalar() ? scalar() : collection();
    }

private:
    std::string below(const std::string& name) const { return path_.empty() ? name : path_ + "." + name; }
    std::string subject() const { return path_.empty() ? "the scenario" : quote(path_); }

    Checked refuse(const std::string& cause, std::string fix) {
        mistakes_.add(node_.mistake(subject() + cause, std::move(fix)));
        return std::nullopt;
    }

    Checked wrong_shape() {
        const std::string found = node_.is_null() ? " is empty" : " cannot be " + quote(to_line(node_));
        return refuse(found, "Write " + how_to_write(key_));
    }

    Checked either() {
        for (const Key& shape : key_.parts) {
            const bool other_word = shape.type == Key::Type::choice && find_choice(shape, node_.text) == nullptr;
            if (shape_of(shape) == node_.kind && !other_word) {
                return check_keys(shape, node_, path_, mistakes_);
            }
        }
        return wrong_shape();
    }

    Checked scalar() {
        try {
            return parse_scalar(key_, node_.text);
        } catch (const InputError& error) {
            return refuse(": " + error.mistakes().front().cause, error.mistakes().front().fix);
        }
    }

    Checked collection() {
        if (const auto size = static_cast<double>(node_.items.size()); size < key_.least || size > key_.most) {
            return refuse(fmt::format(" has {} entries", size),
                          key_.least == key_.most ? fmt::format("Give {}", key_.most)
                                                  : fmt::format("Give {} to {}", key_.least, key_.most));
        }
        json::value all = node_.is_list() ? json::value(json::array()) : json::value(json::object());
        bool usable = true;
        for (std::size_t index = 0; index < node_.items.size(); ++index) {
            const Node& item = node_.items[index];
            const std::string name = node_.is_list() ? std::to_string(index) : item.key;
            Checked value = check_keys(key_.parts.front(), item, below(name), mistakes_);
            usable &= value.has_value();
            if (usable && node_.is_list()) {
                all.as_array().push_back(std::move(*value));
            } else if (usable) {
                all.as_object()[name] = std::move(*value);
            }
        }
        return usable ? Checked(std::move(all)) : std::nullopt;
    }

    Checked record() {
        for (const Node& item : node_.items) {
            if (key_.part(item.key) == nullptr) {
                mistakes_.add(
                    item.mistake("there is no key " + quote(below(item.key)), suggest(item.key, names_of(key_.parts))));
            }
        }
        json::object fields(key_.parts.size());
        bool usable = true;
        for (const Key& part : key_.parts) { // `kind` is the first, so the others know of it
            usable &= add_field(part, fields);
        }
        return usable || path_.empty() ? Checked(std::move(fields)) : std::nullopt;
    }

    bool add_field(const Key& part, json::object& fields) {
        const std::string kind(part.kinds.empty() ? "" : kind_of(fields));
        const bool applies = part.applies_to(kind);
        const Node* given = node_.find(part.name);
        Checked value;
        if (given != nullptr && !given->is_null()) {
            if (!applies && !kind.empty() && key_.strict_kinds) {
                mistakes_.add(given->mistake(fmt::format("{} means nothing for `{}`", quote(below(part.name)), kind),
                                             fmt::format("Remove it, or use `kind: {}`", part.kinds.front())));
            }
            value = check_keys(part, *given, below(part.name), mistakes_);
        } else if (applies && part.required) {
            refuse(fmt::format(" needs `{}` ({})", part.name, as_aside(part.help)), "Add it as " + how_to_write(part));
        } else if (applies && !part.fallback.empty()) {
            value = check_keys(part, default_of(part), below(part.name), mistakes_);
        } else {
            return true;
        }
        if (value) {
            fields[part.name] = std::move(*value);
        }
        return value.has_value();
    }

    const Key& key_;
    const Node& node_;
    const std::string& path_;
    Mistakes& mistakes_;
};

} // namespace

Checked check_keys(const Key& key, const Node& node, const std::string& path, Mistakes& mistakes) {
    return KeyCheck(key, node, path, mistakes).run();
}

json::value with_defaults(const Key& key, const json::value& checked) {
    json::value complete = checked;
    if (key.type == Key::Type::either) {
        return checked.is_structured() ? with_defaults(key.shape_for(checked.is_object()), checked) : checked;
    }
    if (key.type == Key::Type::list && checked.is_array()) {
        for (json::value& item : complete.get_array()) {
            item = with_defaults(key.parts.front(), item);
        }
    } else if (key.type == Key::Type::map && checked.is_object()) {
        for (auto& item : complete.get_object()) {
            item.value() = with_defaults(key.parts.front(), item.value());
        }
    } else if (key.type == Key::Type::record && checked.is_object()) {
        json::object& fields = complete.emplace_object();
        for (const Key& part : key.parts) {
            if (const json::value* given = checked.get_object().if_contains(part.name)) {
                fields[part.name] = with_defaults(part, *given);
            } else if (Mistakes none; !part.fallback.empty() && part.applies_to(kind_of(checked.get_object()))) {
                fields[part.name] = check_keys(part, default_of(part), part.name, none).value();
            }
        }
        fields.insert(checked.get_object().begin(), checked.get_object().end()); // a later release's keys
    }
    return complete;
}

std::string_view kind_of(const json::object& record) {
    const json::value* kind = record.if_contains("kind");
    return kind != nullptr && kind->is_string() ? kind->get_string().c_str() : "";
}

} // namespace takt
