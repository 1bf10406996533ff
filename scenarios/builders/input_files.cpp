#include "scenarios/builders/input_files.hpp"

#include "scenarios/builders/build_parts.hpp"
#include "scenarios/builders/build_rules.hpp"
#include "scenarios/builders/build_scenario.hpp"
#include "scenarios/builders/match_log.hpp"
#include "scenarios/builders/match_state.hpp"
#include "scenarios/builders/parts_table.hpp"
#include "scenarios/builders/table_settings.hpp"
#include "scenarios/keys/file_keys.hpp"
#include "scenarios/logs/log_subjects.hpp"
#include "scenarios/logs/observed_durations.hpp"
#include "scenarios/orders/car_selection.hpp"
#include "scenarios/text/file_pattern.hpp"
#include "scenarios/text/json_text.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/words.hpp"

#include <boost/json/value_from.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

namespace takt {
namespace {

/// The scenario's seed counts only where it makes a difference, so that cases share a book whenever they can.
std::uint64_t orders_seed(const Setting& root) {
    if (!root["orders"].has("generate")) {
        return 0;
    }
    const Setting generate = root["orders"]["generate"];
    const bool all_alike = root["options"].json().as_object().empty() && !generate.has("colours");
    return all_alike ? 0 : std::llround((generate.has("seed") ? generate : root)["seed"].number());
}

OrderRecipe build_recipe(const Setting& root) {
    const Setting generate = root["orders"]["generate"];
    const Setting options = root["options"];
    OrderRecipe recipe{generate["cars_per_day"].whole(), generate["days"].whole(), declared_options(options)};
    if (std::int64_t{recipe.cars_per_day} * recipe.days > limits::cars) {
        generate.refuse(fmt::format("would make more than {} cars", limits::cars), "Lower `days`; the books repeat");
    }
    for (const BookOption& option : recipe.options) {
        if (!options[option.name].has("share")) {
            options[option.name].refuse("needs a `share`, as the orders are generated", "Write it like `share: 28%`");
        }
        recipe.option_shares.push_back(options[option.name]["share"].number());
    }
    if (generate.has("colours")) {
        recipe.colours.clear();
        recipe.colour_shares.clear();
        for (const Setting& colour : generate["colours"].items()) {
            recipe.colours.push_back(colour.name());
            recipe.colour_shares.push_back(colour.number());
        }
        constexpr double rounding = 0.0101; // three times 33% will do
        const double all = std::accumulate(recipe.colour_shares.begin(), recipe.colour_shares.end(), 0.0);
        if (std::abs(all - 1) > rounding) {
            generate["colours"].refuse(fmt::format("add up to {:.4g}%", 100 * all), "Make them add up to 100%");
        }
    }
    return recipe;
}

/// All that the book depends on, as text.
std::string book_key(const Setting& root) {
    boost::json::object key = root["orders"].json().as_object();
    key.erase("plan");
    key.erase("steps");
    key.erase("swap");
    key.erase("weights");
    key["seed"] = orders_seed(root);
    key["kept"] = boost::json::value_from(key.contains("file") ? headings_in_parts(root) : std::vector<std::string>());
    key["timezone"] = key.contains("file") ? text_or_nothing(root, "timezone") : "";
    boost::json::object options = root["options"].json().as_object();
    for (auto& option : options) {
        option.value().as_object().erase("work");
    }
    return to_json(key) + to_json(options) + (root.has("rules") ? to_json(root["rules"].json()) : "");
}

std::optional<int> start_day(const Setting& root) {
    return root.has("start") ? std::optional(DateReader().read(root["start"].text()).day) : std::nullopt;
}

/// All of a table that names no parts would stand on the page of each supplier that it serves.
void refuse_if_shared(const Setting& part, const Setting& root) {
    const auto source = [](const Setting& table) {
        return text_or_nothing(table, "file") + text_or_nothing(table, "sheet") +
               (table.has("when") ? to_json(table["when"].json()) : "");
    };
    for (const Setting& other : parts_in(root)) {
        if (other.has("deliveries") && source(other["deliveries"]) == source(part["deliveries"]) &&
            folded(text_or_nothing(other, "supplier")) != folded(text_or_nothing(part, "supplier"))) {
            part["deliveries"].refuse(
                fmt::format("names no parts, and also serves {} of another supplier", quote(other.name())),
                "Name the column of parts, as in `columns: {part: Article}`, or choose the rows with `when`");
        }
    }
}

/// Which cars take each part, as text.
std::string uses_key(const Setting& root) {
    std::string key;
    for (const Setting& part : parts_in(root)) {
        key += part.has("for") ? " " + to_json(part["for"].json()) : " all";
    }
    return key;
}

} // namespace

template <typename Content, typename Make>
std::shared_ptr<const Content> InputFiles::remember(Cache<Content>& cache, const std::string& key, Make make) {
    if (!cache.contains(key)) {
        try {
            cache.emplace(key, make());
        } catch (const InputError& error) {
            cache.emplace(key, error);
        }
    }
    if (const auto* error = std::get_if<InputError>(&cache.at(key))) {
        throw InputError(*error);
    }
    return std::get<0>(cache.at(key));
}

std::shared_ptr<const OrdersSpec> InputFiles::orders(const Setting& root) {
    const Setting setting = root["orders"];
    build_zone(root); // a wrong name is refused though no table needs it
    const std::string key = book_key(root);
    const std::string planning =
        setting["plan"].text() + (setting.has("steps") ? to_json(setting["steps"].json()) : "");
    const auto book = remember(books_, key, [&] { return read_book(root); });
    return remember(orders_, key + planning + uses_key(root), [&] {
        OrdersSpec orders{
            .book = book, .optimise = setting["plan"].text() == "optimise", .parts = build_part_uses(root, *book)};
        if (setting.has("steps")) {
            orders.steps = std::llround(setting["steps"].number());
        }
        return std::make_shared<const OrdersSpec>(std::move(orders));
    });
}

void InputFiles::generate_books() {
    for (const auto& [book, recipe, seed] : std::exchange(blank_books_, {})) {
        book->days = generate_orders(recipe, seed).days;
        mark_cars(*book);
    }
}

std::shared_ptr<const OrderBook> InputFiles::read_book(const Setting& root) {
    const Setting orders = root["orders"];
    if (orders.has("file") == orders.has("generate")) {
        orders.refuse("needs either `file` or `generate`", "Give one of them");
    }
    const auto book = std::make_shared<OrderBook>();
    if (orders.has("generate")) {
        const OrderRecipe recipe = build_recipe(root);
        *book = blank_book(recipe);
        add_rules(root, *book); // so that a book with mistakes is never filled
        blank_books_.push_back({book, recipe, orders_seed(root)});
        cars_ += std::int64_t{recipe.cars_per_day} * recipe.days;
    } else {
        KeptColumns kept{keep_other_columns_, headings_in_rules(root)};
        std::ranges::copy(headings_in_parts(root), std::back_inserter(kept.needed));
        const BookRequest request{text_or_nothing(orders, "instance"), declared_options(root["options"]),
                                  build_layout(orders, root), kept};
        *book = read_order_book(existing(orders["file"]), request);
        cars_ += cars_in(*book);
        add_rules(root, *book);
        mark_cars(*book);
    }
    book->level = orders["level"].flag();
    note(book->files, book->remarks);
    return book;
}

void InputFiles::mark_cars(OrderBook& book) {
    mark_groups(book);
    const Remarks doubts{.warnings = rule_warnings(book)};
    book.remarks.merge(doubts);
    remarks_.merge(doubts);
}

std::shared_ptr<const Log> InputFiles::log(const Setting& disruption, const Setting& root, const Scenario& scenario) {
    const auto* book = static_cast<const void*>(scenario.orders->book.get());
    std::string key = fmt::format("{} {} {} {}", book, text_or_nothing(root, "start"),
                                  text_or_nothing(root, "timezone"), to_json(disruption.json()));
    auto log = remember(logs_, key, [&] { return std::make_shared<const Log>(read_log(disruption, root, scenario)); });
    if (text_or_nothing(disruption, "lengths") != "working") {
        return log;
    }
    key += fmt::format(" {}", scenario.horizon); // as far as a calendar keeps its dates
    for (const char* name : {"calendar", "shops"}) {
        key += root.has(name) ? to_json(root[name].json()) : "";
    }
    return remember(logs_, key, [&] { return std::make_shared<const Log>(in_working_time(*log, scenario.plant)); });
}

Log InputFiles::read_log(const Setting& disruption, const Setting& root, const Scenario& scenario) {
    const TableFile file = read_table(disruption, root, "from");
    DisruptionLog log = parse_disruption_log(file, {scenario.start, text_or_nothing(disruption, "start")},
                                             shop_called(text_or_nothing(disruption, "shop")));
    if (scenario.start && disruption.has("start")) {
        log.remarks.warnings.push_back(file.name + ": the scenario's `start` overrules the replay's own");
    }
    generate_books();
    Log blocks{locate(disruption["file"].text()).filename().string(), match_log(log, file, *scenario.orders->book)};
    describe_stops(log);
    remarks_.merge(log.remarks);
    return blocks;
}

std::shared_ptr<const std::vector<double>> InputFiles::observed(const Setting& empirical) {
    return remember(observed_, to_json(empirical.json()), [&] {
        const std::string column = empirical["column"].text();
        ObservedDurations durations = parse_observed_durations(read_table(empirical, empirical, column), column,
                                                               text_or_nothing(empirical, "unit"));
        remarks_.merge(durations.remarks);
        return std::make_shared<const std::vector<double>>(std::move(durations.seconds));
    });
}

std::vector<ListedTruck> InputFiles::trucks(const Setting& part, const Setting& root) {
    const Setting table = part["deliveries"];
    if (table.has("trucks")) {
        table.refuse("has both `file` and `trucks`", "Keep one of them");
    }
    std::string key = text_or_nothing(root, "start") + text_or_nothing(root, "timezone");
    const Setting parts = root["parts"];
    for (const auto& each : parts.json().as_object()) {
        key += each.key();
    }
    for (const Key& own : truck_table_keys()) {
        key += table.has(own.name) ? own.name + to_json(table[own.name].json()) : "";
    }
    const auto log = remember(trucks_, key, [&] {
        std::vector<std::string> names;
        std::ranges::transform(parts_in(root), std::back_inserter(names), &Setting::name);
        auto read = std::make_shared<const TruckLog>(
            parse_truck_log(read_table(table, root, "quantity"), start_day(root), names, due_trucks_.has_value()));
        remarks_.merge(read->remarks);
        return read;
    });
    const std::string name = log->names_parts ? folded(part.name()) : "";
    if (due_trucks_ && log->due.contains(name)) {
        if (!log->names_parts) {
            refuse_if_shared(part, root);
        }
        (*due_trucks_)[part.name()] = log->due.at(name);
    }
    const auto own = log->by_part.find(name);
    if (own == log->by_part.end()) {
        warn({fmt::format("{} has no truck for the part {}", log->file, quote(part.name()))});
        return {};
    }
    return own->second;
}

std::shared_ptr<const Node> InputFiles::tabled_parts(const Setting& table) {
    return remember(tabled_parts_, to_json(table.json()), [&] {
        TabledParts read = parse_parts_table(read_table(table, table, "part"));
        remarks_.merge(read.remarks);
        return std::make_shared<const Node>(std::move(read.parts));
    });
}

ActualSequence InputFiles::actual(const Setting& root) {
    std::vector<TableFile> tables;
    for (const std::filesystem::path& path : matching(root["actual"]["file"])) {
        tables.push_back(read_table(root["actual"], root, "id", path));
    }
    ActualSequence sequence = parse_actual_sequence(std::move(tables), start_day(root));
    remarks_.merge(sequence.remarks);
    return sequence;
}

void InputFiles::start_from_now(const Setting& root, Scenario& scenario) {
    const auto key = [&](const Setting& table) {
        return root["start"].text() + text_or_nothing(root, "timezone") + to_json(table.json());
    };
    std::shared_ptr<const ActualSequence> scans;
    if (root.has("actual")) {
        scans =
            remember(scans_, key(root["actual"]), [&] { return std::make_shared<const ActualSequence>(actual(root)); });
    }
    std::shared_ptr<const StandingBodies> standing;
    if (root["now"].has("bodies")) {
        const Setting table = root["now"]["bodies"];
        standing = remember(standing_, key(table), [&] {
            return std::make_shared<const StandingBodies>(
                parse_standing_bodies(read_table(table, root, "id"), scenario.start.value()));
        });
        remarks_.merge(standing->remarks);
    }
    generate_books();
    MatchedState matched = match_state(scenario, scans.get(), standing.get());
    warn(std::move(matched.warnings));
    scenario.plant.start = std::make_shared<const PlantState>(std::move(matched.state));
    scenario.later_launches = std::move(matched.later_launches);
    if (!matched.held.rows.empty()) {
        add_held_bodies(std::make_shared<const Log>(std::move(matched.held)), scenario.plant);
    }
}

/// Of a workbook, the sheet with `heading` (or the one that `columns` gives for it) and all others that are named.
TableFile InputFiles::read_table(const Setting& table, const Setting& root, const std::string& heading,
                                 std::filesystem::path path) {
    path = path.empty() ? existing(table["file"]) : path;
    const TableLayout layout = build_layout(table, root);
    std::vector<std::string> wanted = layout.named_headings();
    wanted.push_back(layout.heading(heading));
    note({path}, {});
    return read_table_file(path, layout, wanted);
}

/// The files of a name, a pattern or a list of those, each once.
std::vector<std::filesystem::path> InputFiles::matching(const Setting& names) const {
    std::vector<std::filesystem::path> all;
    std::set<std::filesystem::path> seen;
    for (const Setting& name : names.is_list() ? names.items() : std::vector{names}) {
        const bool is_pattern = name.text().find_first_of("*?[") != std::string::npos;
        const auto found = is_pattern ? files_matching(folder_, name.text()) : std::vector{existing(name)};
        if (found.empty()) {
            name.refuse(fmt::format("names {}, and no file matches {}", quote(name.text()),
                                    quote(locate(name.text()).string())),
                        "Give the pattern from the scenario's folder");
        }
        std::ranges::copy_if(found, std::back_inserter(all),
                             [&](const auto& file) { return seen.insert(file.lexically_normal()).second; });
    }
    return all;
}

std::filesystem::path InputFiles::existing(const Setting& name) const {
    auto path = locate(name.text());
    if (std::error_code error; !std::filesystem::exists(path, error)) {
        name.refuse(fmt::format("names {}, and {} does not exist", quote(name.text()), quote(path.string())),
                    "Give its path from the scenario's folder");
    }
    return path;
}

void InputFiles::note(const std::vector<std::filesystem::path>& files, const Remarks& remarks) {
    std::ranges::copy_if(files, std::back_inserter(files_),
                         [&](const auto& file) { return std::ranges::count(files_, file) == 0; });
    remarks_.merge(remarks);
}

} // namespace takt
