#include "scenarios/builders/build_kinds.hpp"

#include "scenarios/builders/build_shops.hpp"
#include "sim/buffers/buffer.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

SettingValue value_of_setting(const Declared& declared, const Setting& setting, const Surroundings& surroundings) {
    using enum Declared::Type;
    switch (declared.type) {
    case flag:
    case group:
    case numbers:
        return setting.is_map() || setting.flag() ? 1.0 : 0.0;
    case random_duration:
        return build_distribution(setting);
    case period:
        return build_period(setting);
    case text:
    case choice:
        return setting.text();
    case choices: {
        std::vector<std::string> words;
        std::ranges::transform(setting.items(), std::back_inserter(words), &Setting::text);
        return words;
    }
    case option: {
        std::size_t index = 0;
        Mistakes mistakes;
        mistakes.at(setting.written().file(), setting.written().line, [&] {
            index = surroundings.options != nullptr ? find_option(*surroundings.options, setting.text()) : 0;
        });
        mistakes.throw_if_any();
        return static_cast<double>(index);
    }
    default:
        return setting.number();
    }
}

void add_settings(const std::vector<Declared>& all, const Setting& record, const Surroundings& surroundings,
                  Settings& settings, Mistakes& mistakes) {
    for (const Declared& declared : all) {
        const std::string key = declared.name.substr(declared.name.rfind('.') + 1);
        mistakes.collect([&] {
            if (declared.type == Declared::Type::log) {
                settings.given[declared.name] =
                    surroundings.log ? surroundings.log(record) : std::make_shared<const Log>();
            } else if (record.has(key)) {
                settings.given[declared.name] = value_of_setting(declared, record[key], surroundings);
                if (!declared.parts.empty() && record[key].is_map()) {
                    add_settings(declared.parts, record[key], surroundings, settings, mistakes);
                }
            } else if (declared.required) {
                record.refuse(fmt::format("needs `{}`", key), "Add " + declared.meaning);
            }
        });
    }
}

} // namespace

Settings build_settings(const Kind& kind, const Setting& record, const Surroundings& surroundings) {
    Settings settings;
    Mistakes mistakes;
    add_settings(kind.settings, record, surroundings, settings, mistakes);
    mistakes.throw_if_any();
    return settings;
}

BufferSpec build_buffer(const Setting& record) {
    const BufferKind& kind = find_kind(buffer_kinds(), record["kind"].text());
    BufferSpec buffer{kind.name, record["capacity"].whole(), build_settings(kind, record, {})};
    if (record.has("fill")) {
        buffer.fill = record["fill"].whole();
    }
    if (const auto objection = kind.check != nullptr && buffer.capacity > 0 ? kind.check(buffer) : std::nullopt) {
        record[objection->key].refuse(objection->cause, objection->fix);
    }
    return buffer;
}

std::size_t find_option(const std::vector<OptionSpec>& options, const std::string& name) {
    const auto found = std::ranges::find(options, name, &OptionSpec::name);
    if (found == options.end()) {
        throw InputError("the orders have no option " + quote(name),
                         options.empty() ? "Declare it under `options`" : suggest(name, names_of(options)));
    }
    return found - options.begin();
}

} // namespace takt
