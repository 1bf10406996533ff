#include "analysis/store/origin.hpp"

#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/text_file.hpp"

#include <boost/crc.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace takt {
namespace {

namespace json = boost::json;

[[noreturn]] void refuse_to_resume(const std::string& change) {
    throw InputError("cannot resume: " + change,
                     "Undo the change, or start afresh with --force instead of --resume, or choose another --out");
}

std::string was_and_is(const std::string& key, const std::string& was, const std::string& is) {
    return fmt::format("{} was {} and is now {}", quote(key), was.empty() ? "absent" : quote(was),
                       is.empty() ? "absent" : quote(is));
}

Origin keys_of(const std::string& variant, const json::value& scenario) {
    Origin keys = {{"variant", variant}};
    for (const auto& item : dotted_keys(scenario)) {
        keys[item.key()] = item.value().is_string() ? std::string(item.value().get_string()) : to_json(item.value());
    }
    return keys;
}

void add_dotted_keys(const json::value& value, const std::string& path, json::object& flat) {
    const std::string prefix = path.empty() ? "" : path + ".";
    if (value.is_object()) {
        for (const auto& item : value.get_object()) {
            add_dotted_keys(item.value(), prefix + std::string(item.key()), flat);
        }
    } else if (value.is_array() && std::ranges::any_of(value.get_array(), &json::value::is_object)) {
        for (std::size_t index = 0; index < value.get_array().size(); ++index) {
            add_dotted_keys(value.at(index), prefix + std::to_string(index), flat);
        }
    } else {
        flat[path] = value;
    }
}

/// Text counts as takt reads it, so that other line ends change nothing. A workbook counts byte for byte, and so does
/// text that needs an `encoding`.
std::string content_of(const std::filesystem::path& file) {
    try {
        return read_text_file(file, limits::table_bytes);
    } catch (const InputError&) {
        return read_file_bytes(file, limits::table_bytes);
    }
}

} // namespace

json::object dotted_keys(const json::value& scenario) {
    json::object flat;
    add_dotted_keys(scenario, "", flat);
    return flat;
}

Origin checksums_of(const std::vector<std::filesystem::path>& files) {
    using Crc64 = boost::crc_optimal<64, 0x42F0E1EBA9EA3693>; // the polynomial of ECMA-182
    Origin checksums;
    for (const auto& file : files) {
        const std::string text = content_of(file);
        Crc64 crc;
        crc.process_bytes(text.data(), text.size());
        checksums["file " + file.filename().string()] += fmt::format("{:016x}", crc.checksum());
    }
    return checksums;
}

void check_same_origin(const Origin& stored, const Origin& now) {
    Origin both = stored;
    both.insert(now.begin(), now.end());
    std::vector<std::string> changes;
    for (const auto& [key, ignored] : both) {
        const std::string was = stored.contains(key) ? stored.at(key) : "";
        const std::string is = now.contains(key) ? now.at(key) : "";
        // An option's work follows from other keys unless it is stated, so those make the better message.
        if (was != is) {
            changes.insert(key.find(".work.") == std::string::npos ? changes.begin() : changes.end(),
                           key.starts_with("file ") ? fmt::format("the {} has changed", key)
                                                    : was_and_is(key, was, is));
        }
    }
    if (!changes.empty()) {
        constexpr std::size_t most_listed = 5;
        changes.resize(std::min(changes.size(), most_listed));
        refuse_to_resume(fmt::to_string(fmt::join(changes, "; ")));
    }
}

void check_same_case(const std::string& stored_variant, const std::string& stored_json, const Case& now) {
    if (stored_variant == now.variant && stored_json == now.scenario.json) {
        return;
    }
    // An earlier release stored no key that has come since, and a new key's default keeps a scenario's meaning.
    const json::value stored = with_defaults(case_keys(), parse_json(stored_json));
    const json::value present = with_defaults(case_keys(), parse_json(now.scenario.json));
    if (stored_variant != now.variant || to_json(stored) != to_json(present)) {
        check_same_origin(keys_of(stored_variant, stored), keys_of(now.variant, present));
        refuse_to_resume("the options or the colours stand in another order");
    }
}

} // namespace takt
