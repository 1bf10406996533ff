#include "scenarios/scenario_reader.hpp"

#include "scenarios/builders/build_scenario.hpp"
#include "scenarios/builders/input_files.hpp"
#include "scenarios/json_text.hpp"
#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/limits.hpp"
#include "scenarios/yaml/overrides.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {
namespace {

std::vector<Node> items_under(const Node& map, const char* key) {
    const Node* found = map.find(key);
    return found != nullptr ? found->items : std::vector<Node>{};
}

Node with_key(Node node, std::string key) {
    node.key = std::move(key);
    return node;
}

/// --compare KEY=A,B as it would stand under `compare`.
Node variants_of_flag(const std::string& text) {
    const Node list = parse_override_list(text, "--compare");
    Node variants{.kind = Node::Kind::map, .key = "compare", .source = list.source};
    for (const Node& value : list.items) {
        if (variants.find(to_line(value)) != nullptr) {
            throw InputError(value.mistake(quote(to_line(value)) + " is given twice", "Name each value once"));
        }
        variants.items.push_back({.kind = Node::Kind::map,
                                  .key = to_line(value),
                                  .items = {with_key(value, list.key)},
                                  .source = list.source});
    }
    return variants;
}

void apply_flags(Node& document, const Overrides& overrides) {
    Mistakes mistakes;
    for (const std::string& text : overrides.set) {
        mistakes.collect([&] { apply_override(document, parse_override(text, "--set")); });
    }
    if (overrides.compare) {
        mistakes.collect([&] { apply_override(document, variants_of_flag(*overrides.compare)); });
    }
    for (const std::string& text : overrides.sweep) {
        mistakes.collect([&] {
            const Node list = parse_override_list(text, "--sweep");
            apply_override(document, with_key(list, "sweep." + list.key));
        });
    }
    mistakes.throw_if_any();
}

/// Every combination of the swept values, the last key changing fastest.
std::vector<std::vector<Node>> sweep_points(const std::vector<Node>& sweeps, std::size_t variants) {
    std::size_t cases = variants;
    for (const Node& sweep : sweeps) {
        if (cases *= sweep.items.size(); cases > limits::cases) {
            throw InputError(sweep.mistake(fmt::format("`sweep` makes more than {} cases", limits::cases),
                                           "Sweep fewer values, or split the experiment"));
        }
    }
    std::vector<std::vector<Node>> points(1);
    for (const Node& sweep : sweeps) {
        for (const auto& point : std::exchange(points, {})) {
            for (const Node& value : sweep.items) {
                points.emplace_back(point).push_back(with_key(value, sweep.key));
            }
        }
    }
    return points;
}

/// The book's options in its order, each with what the scenario says of it.
boost::json::object options_of_book(const OrderBook& book, const boost::json::object& declared) {
    boost::json::object options;
    for (const BookOption& option : book.options) {
        auto& keys = options[option.name] =
            declared.contains(option.name) ? declared.at(option.name) : boost::json::object();
        keys.as_object()["ratio"] = fmt::format("{}/{}", option.rule.most, option.rule.window);
    }
    return options;
}

Factor factor_of(const Node& value) {
    Mistakes known; // the case was checked as a whole
    const Key* key = find_key(case_keys(), value.key);
    const auto checked = key != nullptr ? check_keys(*key, value, value.key, known) : std::nullopt;
    return {value.key, to_line(value), to_json(checked.value_or(nullptr))};
}

} // namespace

ScenarioReader::ScenarioReader(const std::filesystem::path& file, const Overrides& overrides)
    : ScenarioReader(load_yaml(file), file.parent_path(), overrides) {}

ScenarioReader::ScenarioReader(Node document, const std::filesystem::path& folder, const Overrides& overrides)
    : base_(std::move(document)), experiment_{.kind = Node::Kind::map, .source = base_.source},
      inputs_(std::make_unique<InputFiles>(folder)) {
    if (!base_.is_map()) {
        throw InputError(base_.mistake("this is not a scenario", "`takt init` writes one to start from"));
    }
    apply_flags(base_, overrides);
    const auto is_case_key = [](const Node& item) { return case_keys().part(item.key) != nullptr; };
    std::ranges::remove_copy_if(base_.items, std::back_inserter(experiment_.items), is_case_key);
    std::erase_if(base_.items, std::not_fn(is_case_key));

    // Checked against all keys, so that a slip in any of them gets the right suggestion.
    Key keys = experiment_keys();
    for (const Key& key : case_keys().parts) {
        keys.parts.push_back({.name = key.name});
    }
    Mistakes mistakes;
    check_keys(keys, experiment_, "", mistakes);
    if (!mistakes.empty()) {
        read_scenario(base_, mistakes);
        mistakes.throw_if_any();
    }
}

ScenarioReader::~ScenarioReader() = default;

std::vector<Case> ScenarioReader::cases() {
    std::vector<Node> variants = items_under(experiment_, "compare");
    const bool named = !variants.empty();
    variants.resize(std::max<std::size_t>(1, variants.size()));
    Mistakes mistakes;
    std::vector<Case> all;
    std::int64_t runs = 0;
    for (const auto& point : sweep_points(items_under(experiment_, "sweep"), variants.size())) {
        const std::size_t baseline = all.size();
        for (const Node& variant : variants) {
            Case& made = all.emplace_back(make_case(variant.items, point, mistakes));
            made.variant = named ? variant.key : "base";
            made.baseline = baseline;
            runs += made.scenario.replications.count;
        }
        if (runs > limits::runs) {
            mistakes.add({base_.file(), 0,
                          fmt::format("`replications` times the cases is more than {} runs", limits::runs),
                          "Ask for fewer, or split the experiment"});
            break;
        }
    }
    mistakes.throw_if_any();
    return all;
}

Case ScenarioReader::single_case(const std::vector<Node>& values) {
    Mistakes mistakes;
    Case made = make_case({}, values, mistakes);
    mistakes.throw_if_any();
    return made;
}

std::string ScenarioReader::yaml_of(const std::vector<Node>& values) const {
    Node document = with(values);
    const auto anchor_file = [&](Node& holder) {
        if (Node* file = holder.find("file"); file != nullptr && file->is_scalar()) {
            file->text = std::filesystem::weakly_canonical(std::filesystem::absolute(inputs_->locate(file->text)));
        }
    };
    anchor_file(*document.find("orders"));
    if (Node* disruptions = document.find("disruptions")) {
        std::ranges::for_each(disruptions->items, anchor_file);
    }
    return to_yaml(document);
}

const std::vector<std::filesystem::path>& ScenarioReader::files() const {
    return inputs_->files();
}

const std::vector<std::string>& ScenarioReader::notes() const {
    return inputs_->notes();
}

Node ScenarioReader::with(const std::vector<Node>& values) const {
    Node document = base_;
    for (const Node& value : values) {
        apply_override(document, value);
    }
    return document;
}

Case ScenarioReader::make_case(const std::vector<Node>& variant, const std::vector<Node>& factors, Mistakes& mistakes) {
    std::vector<Node> values = variant;
    values.insert(values.end(), factors.begin(), factors.end());
    Case made;
    mistakes.collect([&] { made.scenario = read_scenario(with(values), mistakes); });
    std::ranges::transform(factors, std::back_inserter(made.factors), factor_of);
    return made;
}

Scenario ScenarioReader::read_scenario(const Node& document, Mistakes& mistakes) {
    boost::json::value checked = check_keys(case_keys(), document, "", mistakes).value();
    boost::json::object& keys = checked.as_object();
    const Setting root(checked, document);

    std::shared_ptr<const Orders> orders;
    if (root.has("orders") && root.has("options") && root.has("seed") &&
        mistakes.collect([&] { orders = inputs_->orders(root); })) {
        keys["options"] = options_of_book(*orders->book, keys["options"].as_object());
    } else {
        keys.erase("options"); // without the book they are not known
    }

    Scenario scenario = build_scenario(root, mistakes);
    scenario.orders = orders;
    for (std::size_t index = 0; orders && index < scenario.plant.disruptions.size(); ++index) {
        if (DisruptionSpec& disruption = scenario.plant.disruptions[index]; disruption.kind == "replay") {
            mistakes.collect([&] { disruption.log = inputs_->log(root["disruptions"].items()[index], scenario); });
        }
    }
    for (const OptionSpec& option : scenario.plant.options) {
        keys["options"].as_object()[option.name].as_object()["work"] = {
            {"with", option.work.with}, {"without", option.work.without}, {"length", option.work.length}};
    }
    scenario.json = to_json(checked);
    return scenario;
}

} // namespace takt
