#include "scenarios/cases/scenario_reader.hpp"

#include "scenarios/builders/build_calendar.hpp"
#include "scenarios/builders/build_now.hpp"
#include "scenarios/builders/build_parts.hpp"
#include "scenarios/builders/build_scenario.hpp"
#include "scenarios/builders/input_files.hpp"
#include "scenarios/builders/parts_table.hpp"
#include "scenarios/builders/real_plant.hpp"
#include "scenarios/cases/roles.hpp"
#include "scenarios/cases/stand_ins.hpp"
#include "scenarios/keys/check_keys.hpp"
#include "scenarios/keys/file_keys.hpp"
#include "scenarios/keys/scenario_keys.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/yaml/overrides.hpp"
#include "solver/rules/at_most_in.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace takt {
namespace {

std::vector<Node> items_under(const Node& map, const char* key) {
    const Node* found = map.find(key);
    return found != nullptr ? found->items : std::vector<Node>{};
}

bool is_given(const Node& map, const char* key) {
    const Node* found = map.find(key);
    return found != nullptr && !found->is_null();
}

Node with_key(Node node, std::string key) {
    node.key = std::move(key);
    return node;
}

/// --compare KEY=A,B as it would stand under `compare`.
Node variants_of_flag(const std::string& text) {
    const Node list = parse_override_list(text, "--compare");
    Node variants{.kind = Node::Kind::map, .key = "compare", .source = list.source};
    std::set<std::string> names;
    for (const Node& value : list.items) {
        if (!names.insert(to_line(value)).second) {
            throw InputError(value.mistake(quote(to_line(value)) + " is given twice", "Name each value once"));
        }
        variants.items.push_back({.kind = Node::Kind::map,
                                  .key = to_line(value),
                                  .items = {with_key(value, list.key)},
                                  .source = list.source});
    }
    return variants;
}

/// Returns the keys of --set.
std::vector<std::string> apply_flags(Node& document, const Overrides& overrides) {
    std::vector<std::string> set_keys;
    Mistakes mistakes;
    for (const std::string& text : overrides.set) {
        mistakes.collect([&] {
            const Node value = parse_override(text, "--set");
            apply_override(document, value);
            set_keys.push_back(value.key);
        });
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
    return set_keys;
}

/// Whether any key in the tree is `key` or a dotted key below it.
bool mentions(const Node& tree, std::string_view key) {
    return tree.key.starts_with(key) ||
           std::ranges::any_of(tree.items, [&](const Node& item) { return mentions(item, key); });
}

/// The book's options in its order, each with what the scenario says of it.
boost::json::object options_of_book(const OrderBook& book, const Setting& root) {
    const Setting written = root["options"];
    const boost::json::object& declared = written.json().as_object();
    const Setting orders = root["orders"];
    if (orders.has("weights") && book.format != OrderBook::Format::renault) {
        orders["weights"].refuse("weighs the two priorities of a Renault day, which these orders do not have",
                                 "Give each option a `weight` instead");
    }
    boost::json::object options;
    for (const BookOption& option : book.options) {
        const bool low = carries(book.low_priority, options.size());
        auto& keys =
            (options[option.name] = declared.contains(option.name) ? declared.at(option.name) : boost::json::object())
                .as_object();
        if (option.rule != no_ratio || keys.contains("min_gap") || !declared.contains(option.name)) {
            keys["ratio"] = format_ratio(option.rule);
        }
        if (orders.has("weights")) {
            keys.emplace("weight", orders["weights"][low ? "low" : "high"].json());
        }
    }
    return options;
}

/// Makes the path of every file that is named below `node` absolute.
void anchor_files(Node& node, bool may_name_file, const InputFiles& inputs) {
    if (Node* file = node.find("file"); may_name_file && file != nullptr) {
        for (Node& name : file->is_list() ? std::span(file->items) : std::span(file, file->is_scalar() ? 1 : 0)) {
            name.text = std::filesystem::weakly_canonical(std::filesystem::absolute(inputs.locate(name.text)));
        }
    }
    for (Node& item : node.items) {
        anchor_files(item,
                     node.key == "disruptions" ||
                         is_among(item.key, "orders actual empirical deliveries parts_table bodies"),
                     inputs);
    }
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
    set_keys_ = apply_flags(base_, overrides);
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

bool ScenarioReader::has_now() const {
    return is_given(base_, "now");
}

void ScenarioReader::start_from_now() {
    if (!has_now()) {
        throw InputError(base_.mistake("the scenario has no `now`, which says where the plant stands",
                                       "Add it like `now: {time: \"2026-03-02 08:00\", bodies: {file: bodies.csv}}`"));
    }
    from_now_ = true;
    for (const char* fallback : {"horizon=1d", "replications=100"}) { // a chance needs more runs than a mean
        if (const Node value = parse_override(fallback, "takt forecast"); base_.find(value.key) == nullptr) {
            apply_override(base_, value);
        }
    }
}

std::vector<Case> ScenarioReader::cases() {
    constexpr std::size_t patience = 200; // cases to look at for more mistakes, so that a refusal comes at once
    std::vector<Node> variants = items_under(experiment_, "compare");
    if (variants.empty()) {
        variants.push_back({.key = "base"});
    }
    Mistakes mistakes;
    // This also checks the values that every case overrides.
    const boost::json::value given =
        check_keys(with_none_required(case_keys()), with_tabled_parts(base_, mistakes), "", mistakes).value();
    const Sweep sweep(items_under(experiment_, "sweep"), variants.size(), given, mistakes);
    std::vector<Case> all(sweep.points() * variants.size());
    std::int64_t runs = 0;
    const bool runs_alike = !mentions(experiment_, "replications");
    for (std::size_t step = 0; step < all.size() && (step < patience || mistakes.empty()); ++step) {
        // From both ends inwards, where the extreme values are.
        const std::size_t id = step % 2 == 0 ? step / 2 : all.size() - 1 - step / 2;
        const std::size_t point = id / variants.size();
        const Node& variant = variants[id % variants.size()];
        std::vector<Node> values = variant.items;
        std::ranges::move(sweep.values_at(point), std::back_inserter(values));
        Case& made = all[id] = {variant.key, sweep.factors_at(point), point * variants.size()};
        made.typical = std::ranges::all_of(made.factors, &Factor::typical);
        mistakes.collect([&] { made.scenario = read_scenario(with(values), mistakes); });
        runs += made.scenario.replications.count;
        check_size(made.scenario, all.size(), runs_alike ? made.scenario.replications.count * std::ssize(all) : runs,
                   mistakes);
    }
    mistakes.throw_if_any();
    inputs_->generate_books();
    note_overruled(variants);
    const std::vector<std::string> keys = what_ifs(std::span(all).first(variants.size()), given);
    for (std::size_t id = 0; id < all.size(); ++id) {
        all[id].what_if = keys[id % variants.size()];
        all[id].holding = holding_of(parse_json(all[id].scenario.json));
    }
    return all;
}

Case ScenarioReader::single_case(const std::vector<Node>& values) {
    Mistakes mistakes;
    Case made;
    for (const Node& value : values) {
        made.factors.push_back(factor_of(value, mistakes));
    }
    mistakes.collect([&] { made.scenario = read_scenario(with(values), mistakes); });
    mistakes.throw_if_any();
    inputs_->generate_books();
    made.holding = holding_of(parse_json(made.scenario.json));
    return made;
}

std::shared_ptr<const OrdersSpec> ScenarioReader::orders(bool keep_other_columns) {
    if (keep_other_columns) {
        inputs_->keep_other_columns();
    }
    const boost::json::value checked = check_only({"seed", "timezone", "options", "rules", "orders"});
    auto orders = inputs_->orders({checked, base_});
    inputs_->generate_books();
    return orders;
}

std::optional<int> ScenarioReader::paint_batch_limit() const {
    const Node* node = &base_;
    for (const char* key : {"shops", "paint", "batch_limit"}) {
        node = node != nullptr ? node->find(key) : nullptr;
    }
    if (node == nullptr || node->is_null()) {
        return std::nullopt;
    }
    constexpr const char* path = "shops.paint.batch_limit";
    Mistakes mistakes;
    const auto limit = check_keys(*find_key(case_keys(), path), *node, path, mistakes);
    mistakes.throw_if_any();
    return limit->to_number<int>();
}

bool ScenarioReader::has_actual() const {
    return is_given(base_, "actual");
}

ActualSequence ScenarioReader::actual() {
    if (!has_actual()) {
        throw InputError(base_.mistake("the scenario has no `actual`, the sequence that the plant really launched",
                                       "Add it like `actual: {file: launched.csv, columns: {id: VIN}}`"));
    }
    const boost::json::value checked = check_only({"start", "timezone", "actual"});
    return inputs_->actual({checked, base_});
}

std::pair<Case, RealPlant> ScenarioReader::scored_case(const ActualSequence& actual) {
    std::vector<Node> stand_ins = stand_ins_for(base_);
    if (actual.start && !is_given(base_, "start") && !is_given(base_, "horizon")) { // dates in the calendar need one
        stand_ins.push_back(parse_override("start=" + format_date(*actual.start), "takt score"));
    }
    const auto& trucks = inputs_->keep_due_trucks();
    Mistakes mistakes;
    Case made;
    mistakes.collect([&] { made.scenario = read_scenario(with(stand_ins), mistakes); });
    mistakes.throw_if_any();
    inputs_->generate_books();
    boost::json::value keys = parse_json(made.scenario.json);
    RealPlant plant = build_real_plant({keys, base_}, actual);
    plant.trucks = trucks;
    if (remove_stand_ins(stand_ins, keys.as_object())) {
        plant.cycle = made.scenario.plant.shops[assembly_shop].cycle();
    }
    made.scenario.json = to_json(keys);
    made.holding = holding_of(keys);
    return {std::move(made), std::move(plant)};
}

bool ScenarioReader::is_only_for_scoring() const {
    return has_actual() && !is_given(base_, "horizon") && !is_given(base_, "buffers") && !has_now();
}

std::string ScenarioReader::yaml_of(const std::vector<Node>& values) const {
    Node document = with(values);
    anchor_files(document, false, *inputs_);
    return to_yaml(document);
}

const std::vector<std::filesystem::path>& ScenarioReader::files() const {
    return inputs_->files();
}

const std::vector<std::string>& ScenarioReader::notes() const {
    return inputs_->remarks().notes;
}

const std::vector<TableReading>& ScenarioReader::tables() const {
    return inputs_->remarks().tables;
}

std::vector<std::string> ScenarioReader::warnings() const {
    std::vector<std::string> all = inputs_->remarks().warnings;
    all.insert(all.end(), overruled_.begin(), overruled_.end());
    std::ranges::move(unused_.warnings(), std::back_inserter(all));
    return all;
}

Node ScenarioReader::with(const std::vector<Node>& values) const {
    Node document = base_;
    for (const Node& value : values) {
        apply_override(document, value);
    }
    return document;
}

boost::json::value ScenarioReader::check_only(std::initializer_list<const char*> names) const {
    Key keys = case_keys();
    for (Key& key : keys.parts) {
        if (std::ranges::count(names, key.name) == 0) {
            key = {.type = Key::Type::any, .name = key.name};
        }
    }
    Mistakes mistakes;
    auto checked = check_keys(keys, base_, "", mistakes);
    mistakes.throw_if_any();
    return std::move(checked).value();
}

/// Puts its durations in the place of each `empirical` that names a file, so that a case's JSON is all that a run
/// needs.
void ScenarioReader::read_observed(const Setting& setting, boost::json::value& checked, Mistakes& mistakes) {
    if (setting.name() == "empirical" && setting.has("file")) {
        boost::json::array seconds = {1}; // stands in for a file with mistakes, so that the others are still found
        mistakes.collect([&] {
            const auto observed = inputs_->observed(setting);
            seconds = boost::json::array(observed->begin(), observed->end());
        });
        checked = std::move(seconds);
    } else if (setting.is_map() || (setting.is_list() && setting.name() != "empirical")) {
        std::size_t index = 0;
        for (const Setting& item : setting.items()) {
            read_observed(item, setting.is_map() ? checked.at(item.name()) : checked.at(index++), mistakes);
        }
    }
}

/// Likewise its trucks in the place of each part's table.
void ScenarioReader::read_trucks(const Setting& root, boost::json::value& checked, Mistakes& mistakes) {
    static const std::vector<Key> table_keys = truck_table_keys();
    for (const Setting& part : parts_in(root)) {
        if (!part.has("deliveries") || !part["deliveries"].has("file")) {
            continue;
        }
        boost::json::array trucks;
        mistakes.collect([&] {
            for (const ListedTruck& truck : inputs_->trucks(part, root)) {
                trucks.push_back(boost::json::array{to_seconds(truck.at), truck.quantity});
            }
        });
        boost::json::object& keys = checked.at("parts").at(part.name()).at("deliveries").as_object();
        std::ranges::for_each(table_keys, [&](const Key& key) { keys.stable_erase(key.name); });
        keys["trucks"] = std::move(trucks);
    }
}

/// With the rows of its `parts_table` under `parts`, in the table's place.
Node ScenarioReader::with_tabled_parts(Node document, Mistakes& mistakes) {
    Node* parts = document.find("parts");
    if (const Node* file = parts != nullptr ? parts->find("file") : nullptr; file != nullptr && file->is_scalar()) {
        mistakes.add(file->mistake("`parts` names a file", "Put a table of parts under `parts_table`"));
        parts->items.clear();
    }
    const Node* table = document.find("parts_table");
    if (table != nullptr && !table->is_null()) {
        Node merged{.key = "parts"};
        if (const auto keys = check_keys(*case_keys().part(table->key), *table, table->key, mistakes)) {
            mistakes.collect([&] { merged = merged_parts(document, *inputs_->tabled_parts({*keys, *table})); });
        }
        std::erase_if(document.items, [](const Node& item) { return is_among(item.key, "parts parts_table"); });
        document.items.push_back(std::move(merged));
    }
    return document;
}

/// Throws at once, as reading on would take the time and memory that the limits are there to save.
void ScenarioReader::check_size(const Scenario& one, std::size_t cases, std::int64_t runs, Mistakes& mistakes) const {
    const auto refuse = [&](std::string cause, std::string fix) {
        mistakes.add({base_.file(), 0, std::move(cause), std::move(fix)});
        mistakes.throw_if_any();
    };
    if (runs > limits::runs) {
        refuse(fmt::format("`replications` times the cases is more than {} runs", limits::runs),
               "Ask for fewer, or split the experiment");
    }
    if (one.json.size() * cases > limits::case_bytes) {
        refuse(fmt::format("the cases of `sweep` and `compare` come to more than {} MB of text",
                           limits::case_bytes >> 20U),
               "Shorten the scenario's long lists, or split the experiment");
    }
    if (inputs_->cars() > limits::cars_in_cases) {
        refuse(fmt::format("the cases' differing `orders` come to more than {} cars", limits::cars_in_cases),
               "Use fewer days or cases; a sweep over `seed` shares one book if you set `orders.generate.seed`");
    }
}

void ScenarioReader::note_overruled(const std::vector<Node>& variants) {
    const Node* sweep = experiment_.find("sweep");
    for (const Node& swept : items_under(experiment_, "sweep")) {
        if (std::ranges::any_of(variants, [&](const Node& variant) { return variant.find(swept.key) != nullptr; })) {
            overruled_.push_back(fmt::format("`sweep` overrules what the variants say of {}", quote(swept.key)));
        }
    }
    for (const std::string& key : set_keys_) {
        const bool swept = sweep != nullptr && sweep->find(key) != nullptr;
        if (swept || std::ranges::all_of(variants, [&](const Node& variant) { return variant.find(key) != nullptr; })) {
            overruled_.push_back(
                fmt::format("--set {0} has no effect, as `{1}` sets it in every case. Add --set {1}=null", quote(key),
                            swept ? "sweep" : "compare"));
        }
    }
}

Scenario ScenarioReader::read_scenario(const Node& written, Mistakes& mistakes) {
    const Node document = with_tabled_parts(written, mistakes);
    boost::json::value checked = check_keys(case_keys(), document, "", mistakes).value();
    boost::json::object& keys = checked.as_object();
    const Setting root(checked, document);
    unused_.see(checked, document);

    if (!from_now_ || !root.has("now") || !mistakes.collect([&] { settle_on_now(checked, document); })) {
        keys.erase("now");
    }
    if (mentions(document, "empirical")) {
        read_observed(root, checked, mistakes);
    }
    read_trucks(root, checked, mistakes);

    std::shared_ptr<const OrdersSpec> orders;
    if (root.has("orders") && root.has("options") && root.has("seed") &&
        mistakes.collect([&] { orders = inputs_->orders(root); })) {
        mistakes.collect([&] { keys["options"] = options_of_book(*orders->book, root); });
    } else {
        keys.erase("options"); // without the book they are not known
        if (root.has("orders") && root["orders"].has("file")) {
            mistakes.collect([&] { inputs_->existing(root["orders"]["file"]); });
        }
    }

    Scenario scenario = build_scenario(root, mistakes, [&](const Setting& disruption, Scenario so_far) {
        so_far.orders = orders;
        return inputs_->log(disruption, root, so_far);
    });
    if (mistakes.empty()) {
        inputs_->warn(calendar_warnings(root, {scenario.start, scenario.horizon}));
    }
    scenario.orders = orders;
    if (from_now_ && mistakes.empty()) {
        if (!scenario.from_now) {
            throw InputError(document.mistake("a case has no `now`", "A forecast needs it in every variant"));
        }
        mistakes.collect([&] { inputs_->start_from_now(root, scenario); });
    }

    for (const OptionSpec& option : scenario.plant.options) {
        keys["options"].as_object()[option.name].as_object()["work"] = {
            {"with", option.work.with}, {"without", option.work.without}, {"length", option.work.length}};
    }
    scenario.json = to_json(checked);
    return scenario;
}

} // namespace takt
