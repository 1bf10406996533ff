#include "scenarios/cases/tuning.hpp"

#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/keys/setting.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/model/kinds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace takt {
namespace {

/// The shape that a range can run over, among those of a key.
const Key* numeric_shape(const Key* key) {
    using enum Key::Type;
    if (key != nullptr && key->type == either) {
        const Key* first = numeric_shape(&key->parts.front());
        return first != nullptr ? first : numeric_shape(&key->parts.back());
    }
    const bool numeric =
        key != nullptr && (key->type == whole || key->type == number || key->type == share || key->type == duration);
    return numeric ? key : nullptr;
}

TunedKey::Scale scale_of(const Key& shape) {
    using enum TunedKey::Scale;
    return shape.type == Key::Type::whole      ? whole
           : shape.type == Key::Type::share    ? share
           : shape.type == Key::Type::duration ? duration
                                               : number;
}

/// What to write instead of a dotted key that does not exist.
std::string suggest_key(std::string_view path) {
    const Key* holder = &case_keys();
    std::string_view step = take_until(path, '.');
    for (; !path.empty() && find_key(*holder, step) != nullptr; step = take_until(path, '.')) {
        holder = find_key(*holder, step);
    }
    return suggest(step, names_of((holder->type == Key::Type::either ? holder->parts.back() : *holder).parts));
}

TunedKey read_tuned_key(const Setting& setting) {
    TunedKey tuned{.written = setting.written()};
    if (setting.is_list()) {
        tuned.most = static_cast<double>(tuned.written.items.size() - 1);
        return tuned;
    }
    const Key* key = find_key(case_keys(), setting.name());
    if (key == nullptr) {
        setting.refuse("is not a key", suggest_key(setting.name()));
    }
    const Key* shape = numeric_shape(key);
    if (shape == nullptr) {
        setting.refuse("is not a key that takes a number", "Give a list of values");
    }
    Mistakes mistakes;
    const auto from = check_keys(*shape, setting["from"].written(), setting.name(), mistakes);
    const auto to = check_keys(*shape, setting["to"].written(), setting.name(), mistakes);
    mistakes.throw_if_any();
    tuned.least = from.value().to_number<double>();
    tuned.most = to.value().to_number<double>();
    if (tuned.least >= tuned.most) {
        setting.refuse("is an empty range", "Make `from` less than `to`");
    }
    tuned.scale = scale_of(*shape);
    return tuned;
}

void read_goal(const Setting& setting, Tuning& tuning) {
    tuning.goal = setting.text();
    tuning.maximise = setting.name() == "maximise";
    std::vector<std::string> names = kpi_names();
    if (std::ranges::count(names, tuning.goal) > 0) {
        tuning.goal_kpi = kpi_index(tuning.goal);
        return;
    }
    for (const TunedKey& key : tuning.keys) {
        if (key.written.key == tuning.goal) {
            if (numeric_shape(find_key(case_keys(), tuning.goal)) == nullptr) {
                setting.refuse("names a key that is not a number", "Name a KPI instead");
            }
            return;
        }
        ++tuning.goal_key;
        names.insert(names.begin(), key.written.key);
    }
    setting.refuse("names neither a KPI nor a key under `vary`", suggest(tuning.goal, names));
}

/// The search steps over values that do not fit together, so a value is refused only when it fits none of the other
/// keys' middle, least and greatest values.
void check_value(ScenarioReader& reader, const Tuning& tuning, const TunedKey& varied, double coordinate) {
    std::exception_ptr refusal;
    for (const double share : {0.5, 0.0, 1.0}) {
        std::vector<Node> values;
        for (const TunedKey& key : tuning.keys) {
            values.push_back(key.value_at(&key == &varied ? coordinate : std::lerp(key.least, key.most, share)));
        }
        try {
            reader.single_case(values);
            return;
        } catch (const InputError&) {
            refusal = refusal ? refusal : std::current_exception();
        }
    }
    std::rethrow_exception(refusal);
}

void check_cases(ScenarioReader& reader, const Tuning& tuning, Mistakes& mistakes) {
    for (const TunedKey& varied : tuning.keys) {
        const double step = varied.scale == TunedKey::Scale::list ? 1 : varied.most - varied.least;
        for (int steps = 0; steps <= std::lround((varied.most - varied.least) / step); ++steps) {
            mistakes.collect([&] { check_value(reader, tuning, varied, varied.least + steps * step); });
        }
    }
}

/// Enough to halve a range of 100,000 down to one value, or to try all of a list.
std::size_t usual_trials(const std::vector<TunedKey>& keys) {
    constexpr std::size_t per_key = 40;
    std::size_t trials = 0;
    for (const TunedKey& key : keys) {
        trials += std::max(per_key, key.written.items.size());
    }
    return std::min<std::size_t>(trials, limits::trials);
}

} // namespace

Node TunedKey::value_at(double coordinate) const {
    Node value{.kind = Node::Kind::scalar, .source = written.source, .line = written.line};
    if (scale == Scale::list) {
        value = written.items.at(std::lround(coordinate));
    } else if (scale == Scale::whole) {
        value.text = std::to_string(std::llround(coordinate));
    } else if (scale == Scale::share) {
        value.text = fmt::format("{:.8g}%", 100 * coordinate);
    } else if (scale == Scale::duration) {
        const std::string brief = format_duration(coordinate);
        const bool hours = std::fmod(coordinate, 3600) == 0;
        value.text = parse_duration(brief) == coordinate
                         ? brief
                         : fmt::format("{:.8g}{}", hours ? coordinate / 3600 : coordinate, hours ? "h" : "s");
    } else {
        value.text = fmt::format("{:.8g}", coordinate);
    }
    value.key = written.key;
    return value;
}

Tuning read_tuning(ScenarioReader& reader) {
    Mistakes mistakes;
    const Node& written = reader.experiment();
    const auto checked = check_keys(experiment_keys(), written, "", mistakes).value();
    if (!Setting(checked, written).has("tune")) {
        throw InputError(written.mistake("there is no `tune` section",
                                         "Add one. This fits the blocking to the real sequence: "
                                         "tune: {vary: {disruptions.0.rate: {from: 1%, to: 30%}}, match: actual}"));
    }
    const Setting tune = Setting(checked, written)["tune"];
    const auto each = [&](const char* key, const auto& read) {
        for (const Setting& item : tune.has(key) ? tune[key].items() : std::vector<Setting>{}) {
            mistakes.collect([&] { read(item); });
        }
    };
    Tuning tuning;
    each("vary", [&](const Setting& item) { tuning.keys.push_back(read_tuned_key(item)); });
    const bool keys_known = mistakes.empty();
    tuning.match_actual = tune.has("match") && tune["match"].is_text();
    if (!tuning.match_actual) {
        each("match", [&](const Setting& item) {
            const double value = read_kpi_value(item, item.text());
            tuning.targets.push_back({kpi_index(item.name()), value});
        });
    } else if (!reader.has_actual()) {
        mistakes.collect([&] {
            tune["match"].refuse("is `actual`, and the scenario has none",
                                 "Add it like `actual: {file: launched.csv, columns: {id: VIN}}`");
        });
    }
    each("subject_to", [&](const Setting& item) { tuning.limits.push_back(read_limit(item)); });
    mistakes.collect([&] {
        if (std::ranges::count(std::array{tune.has("match"), tune.has("minimise"), tune.has("maximise")}, true) != 1) {
            tune.refuse("needs one of `match`, `minimise` and `maximise`", "Give exactly one");
        }
        if (!tune.has("match") && keys_known) {
            read_goal(tune[tune.has("minimise") ? "minimise" : "maximise"], tuning);
        }
    });
    if (keys_known) {
        check_cases(reader, tuning, mistakes);
    }
    mistakes.throw_if_any();
    tuning.trials = tune.has("trials") ? tune["trials"].whole() : usual_trials(tuning.keys);
    return tuning;
}

std::optional<std::vector<Node>> untuned_values(ScenarioReader& reader, const Tuning& tuning) {
    const boost::json::value scenario = parse_json(reader.single_case({}).scenario.json);
    std::vector<Node> values;
    for (const TunedKey& key : tuning.keys) {
        std::string pointer = "/" + key.written.key;
        std::ranges::replace(pointer, '.', '/');
        std::error_code absent;
        const boost::json::value* value = scenario.find_pointer(pointer, absent);
        const bool listed = key.scale == TunedKey::Scale::list;
        if (value == nullptr || !(value->is_number() || (listed && (value->is_string() || value->is_bool())))) {
            return std::nullopt;
        }
        TunedKey own = key;
        if (const Key* shape = numeric_shape(find_key(case_keys(), key.written.key));
            shape != nullptr && value->is_number()) {
            own.scale = scale_of(*shape);
            values.push_back(own.value_at(value->to_number<double>()));
        } else {
            values.push_back({.kind = Node::Kind::scalar, .key = key.written.key, .source = key.written.source});
            values.back().text = value->is_string() ? std::string(value->get_string()) : to_json(*value);
        }
    }
    return values;
}

} // namespace takt
