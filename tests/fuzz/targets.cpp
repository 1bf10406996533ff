#include "tests/fuzz/targets.hpp"

#include "scenarios/builders/parts_table.hpp"
#include "scenarios/cases/tuning.hpp"
#include "scenarios/logs/disruption_log.hpp"
#include "scenarios/logs/truck_log.hpp"
#include "scenarios/orders/csplib_book.hpp"
#include "scenarios/orders/csv_book.hpp"
#include "scenarios/orders/renault_book.hpp"
#include "scenarios/problems/problem_file.hpp"
#include "scenarios/tables/csv_reader.hpp"
#include "scenarios/tables/csv_writer.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/text_file.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/yaml/document.hpp"
#include "scenarios/yaml/json_document.hpp"

#include <boost/locale/encoding_utf.hpp>
#include <zip.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace takt::fuzz {
namespace {

void require(bool holds, const char* promise) {
    if (!holds) {
        throw std::logic_error(std::string("broken promise: ") + promise);
    }
}

bool is_valid_utf8(const std::string& text) {
    return boost::locale::conv::utf_to_utf<char>(text) == text; // which skips what is not
}

/// Runs `read` on input that was accepted before, where even an InputError is a fault.
template <typename Read>
auto read_back(Read&& read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw std::logic_error(std::string("takt refuses what it wrote: ") + error.what());
    }
}

std::string text_of(const std::string& bytes) {
    return decode_text(bytes, limits::yaml_bytes);
}

void fuzz_text(const std::string& bytes) {
    const std::string text = text_of(bytes);
    require(is_valid_utf8(text), "text is valid UTF-8");
    require(text.find_first_of(std::string("\r\0", 2)) == std::string::npos, "text has no CR and no zero byte");
    require(read_back([&] { return text_of("\uFEFF" + text); }) == text, "decoded text decodes to itself");
}

void fuzz_csv(const std::string& bytes) {
    const std::string text = text_of(bytes);
    const std::string line = "first," + csv_text(text);
    CsvReader written(line, ',');
    require(written.next_row() && written.size() == 2 && written.cell(1) == text, "written text reads back unchanged");
    int previous_line = 0;
    for (CsvReader row(text, ','); row.next_row(); previous_line = row.line()) {
        require(row.line() > previous_line, "lines only grow");
        require(is_valid_utf8(row.cell(row.size() - 1)), "a cell is valid UTF-8");
    }
}

/// The first byte chooses the parser. A flag's value is not decoded, so these get raw bytes.
void fuzz_quantities(const std::string& bytes) {
    const std::string text = bytes.substr(!bytes.empty() && is_ascii(bytes.front()) ? 1 : 0);
    if (bytes.starts_with('d')) {
        const double seconds = parse_duration(text);
        require(seconds >= 0 && seconds <= limits::duration_s, "a duration is within its limits");
    } else if (bytes.starts_with('s')) {
        const double share = parse_share(text);
        require(share >= 0 && share <= 1, "a share is from 0 to 1");
    } else if (bytes.starts_with('r')) {
        const RatioRule rule = parse_ratio(text);
        require(rule.most >= 1 && rule.most <= rule.window && rule.window <= max_rule_window, "a rule can be kept");
    } else if (bytes.starts_with('w')) {
        const auto whole = static_cast<double>(parse_whole(text, -1'000'000, 1'000'000));
        require(whole == read_back([&] { return parse_number(text); }), "a whole number is that number");
    } else {
        require(std::isfinite(parse_number(text)), "a number is finite");
    }
}

void fuzz_dates(const std::string& bytes) {
    DateReader dates;
    for (std::string_view rest = bytes; !rest.empty();) {
        dates.learn(take_until(rest, '\n'), 1);
    }
    for (std::string_view rest = bytes; !rest.empty();) {
        const Moment moment = dates.read(take_until(rest, '\n'));
        require(moment.second >= 0 && moment.second <= 86'400, "a time is within its day");
        require(read_back([&] { return dates.read(format_date(moment.day)).day; }) == moment.day, "a date reads back");
    }
}

void check_book(const OrderBook& book) {
    std::set<std::string> ids;
    const auto check_car = [&](const BookCar& car) {
        require(!car.id.empty() && ids.insert(car.id).second, "each car has an id of its own");
        require(car.colour >= 0 && car.colour < std::ssize(book.colours), "a car has one of the book's colours");
        require(book.options.size() == max_options || car.options >> book.options.size() == 0, "no unknown option");
    };
    require(!book.days.empty() && !book.objectives.empty(), "a book has a day and an objective");
    std::ranges::for_each(book.tail, check_car);
    for (const BookDay& day : book.days) {
        require(!day.cars.empty() && day.cars.size() <= limits::cars_per_day, "a day has some cars");
        std::ranges::for_each(day.cars, check_car);
    }
}

void fuzz_csv_book(const std::string& bytes) {
    check_book(parse_csv_book({"orders.csv", text_of(bytes)}, std::vector<BookOption>{{"sunroof"}, {"hybrid"}}));
}

/// A workbook of the parts in `bytes`, which have `~` between them: workbook, styles, shared strings and two sheets.
/// A change to a packed workbook would hardly ever get past its checksums.
std::string pack_workbook(std::string_view bytes) {
    const std::string list = R"(<R><R Id="1" Type="/officeDocument" Target="/xl/book.xml"/></R>)";
    const std::string parts = R"(<R><R Id="s" Type="/styles" Target="s"/><R Id="t" Type="/sharedStrings" Target="t"/>)"
                              R"(<R Id="1" Type="/worksheet" Target="1"/><R Id="2" Type="/worksheet" Target="2"/></R>)";
    std::vector<std::pair<const char*, std::string_view>> files = {{"_rels/.rels", list},
                                                                   {"xl/_rels/book.xml.rels", parts}};
    for (const char* name : {"xl/book.xml", "xl/s", "xl/t", "xl/1", "xl/2"}) {
        files.emplace_back(name, take_until(bytes, '~'));
    }
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    zip_source_keep(memory);
    for (const auto& [name, content] : files) {
        const auto index =
            zip_file_add(archive, name, zip_source_buffer(archive, content.data(), content.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    require(zip_close(archive) == 0 && zip_source_open(memory) == 0, "the parts can be packed");
    zip_stat_t facts;
    zip_source_stat(memory, &facts);
    std::string packed(facts.size, 0);
    zip_source_read(memory, packed.data(), packed.size());
    zip_source_close(memory);
    zip_source_free(memory);
    return packed;
}

void fuzz_workbook(const std::string& bytes) {
    const TableFile file = decode_table("book.xlsx", bytes.starts_with("PK") ? bytes : pack_workbook(bytes), {},
                                        std::vector<std::string>{"id"});
    require(is_valid_utf8(file.text) && is_valid_utf8(file.name), "a sheet is valid UTF-8");
    require(file.text.find_first_of(std::string("\r\0", 2)) == std::string::npos, "a sheet has no CR and no zero byte");
    check_book(parse_csv_book(file, std::vector<BookOption>{{"roof", {}, {{"codes", {"pan"}, true}}}}, {.all = true}));
}

void fuzz_actual(const std::string& bytes) {
    const ActualSequence actual = parse_actual_sequence({"launched.csv", text_of(bytes)}, std::nullopt);
    std::set<std::string> ids;
    for (const ActualLaunch& launch : actual.launches) {
        require(!launch.id.empty() && ids.insert(launch.id).second, "each car is launched once");
    }
    require(std::ranges::is_sorted(actual.launches, {}, &ActualLaunch::time_s), "launches stand in the order of time");
}

void fuzz_trucks(const std::string& bytes) {
    const std::vector<std::string> parts = {"seat"};
    for (const auto& [part, trucks] : parse_truck_log({"trucks.csv", text_of(bytes)}, std::nullopt, parts).by_part) {
        require(
            std::ranges::all_of(trucks, [](const ListedTruck& truck) { return truck.at >= 0 && truck.quantity >= 0; }),
            "no truck comes before the start, or takes pieces away");
    }
}

void fuzz_parts(const std::string& bytes) {
    std::set<std::string> names;
    for (const Node& part : parse_parts_table({"parts.csv", text_of(bytes)}).parts.items) {
        require(!part.key.empty() && names.insert(part.key).second, "each part has a name of its own");
    }
}

void fuzz_csplib(const std::string& bytes) {
    const std::string text = text_of(bytes);
    check_book(parse_csplib_book("cars.txt", text, csplib_instances("cars.txt", text).back()));
}

/// The four files, with `~` between them.
void fuzz_renault(const std::string& bytes) {
    const std::string text = text_of(bytes);
    std::string_view rest = text;
    const auto next_file = [&] { return std::string(take_until(rest, '~')); };
    check_book(parse_renault_book("day", {next_file(), next_file(), next_file(), next_file()}));
}

/// The log, and after a `~` its `start`.
void fuzz_log(const std::string& bytes) {
    const std::string text = text_of(bytes);
    std::string_view start = text;
    const std::string_view table = take_until(start, '~');
    for (const LogRow& row :
         parse_disruption_log({"log.csv", std::string(table)}, {.week_of = std::string(start)}).rows) {
        const double until_s = row.until_s.value_or(row.from_s);
        require(0 <= row.from_s && row.from_s <= until_s && until_s <= limits::duration_s, "a block runs forward");
        require((row.id.empty() ? 0 : 1) + (row.option.empty() ? 0 : 1) + (row.shop ? 1 : 0) == 1,
                "a row holds up a car, an option or a shop");
    }
}

bool same_tree(const Node& one, const Node& other) {
    return one.kind == other.kind && one.key == other.key && one.text == other.text &&
           std::equal(one.items.begin(), one.items.end(), other.items.begin(), other.items.end(), same_tree);
}

void fuzz_yaml(const std::string& bytes) {
    const Node tree = parse_yaml(text_of(bytes), "in.yaml");
    require(same_tree(read_back([&] { return parse_yaml(to_yaml(tree), "out.yaml"); }), tree), "YAML reads back");
}

/// A made-up scenario must not open any file of this machine but the other targets' inputs.
void refuse_outside_paths(const Node& node) {
    if (node.text.starts_with('/') || node.text.find("..") != std::string::npos) {
        throw InputError("this may be a path out of tests/fuzz/inputs", "");
    }
    std::ranges::for_each(node.items, refuse_outside_paths);
}

void fuzz_scenario(const std::string& bytes) {
    const Node document = parse_yaml(text_of(bytes), "in.yaml");
    refuse_outside_paths(document);
    ScenarioReader reader(document, TAKT_SOURCE_DIR "/tests/fuzz/inputs", {});
    for (const Case& each : reader.cases()) {
        const Scenario& scenario = each.scenario;
        require(scenario.orders && scenario.orders->book, "a case has orders");
        require(scenario.warmup.value_or(0) < scenario.horizon, "the warm-up ends before the horizon");
        require(is_valid_utf8(scenario.json), "a case's JSON is valid UTF-8");
    }
    if (reader.experiment().find("tune") != nullptr) {
        require(!read_tuning(reader).keys.empty(), "a tuning varies something");
    }
}

/// As JSON when it starts like JSON, else as YAML.
void fuzz_problem(const std::string& bytes) {
    const std::string text = text_of(bytes);
    const NamedProblem named =
        read_problem(text.starts_with('{') ? parse_json_document(text, "in.json") : parse_yaml(text, "in.yaml"));
    const Problem& problem = named.problem;
    require(named.ids.size() == problem.cars.size() && named.options.size() == problem.rules.size(), "all is named");
    const Order order = continue_order(problem);
    require(deliverable(problem, order), "the buffer can deliver an order");
    require(score(problem, order).displacement >= 0, "positions do not overflow");
}

constexpr std::array all_targets = {
    Target{"text", fuzz_text},         Target{"csv", fuzz_csv},           Target{"quantities", fuzz_quantities},
    Target{"dates", fuzz_dates},       Target{"csv_book", fuzz_csv_book}, Target{"csplib", fuzz_csplib},
    Target{"renault", fuzz_renault},   Target{"log", fuzz_log},           Target{"yaml", fuzz_yaml},
    Target{"scenario", fuzz_scenario}, Target{"problem", fuzz_problem},   Target{"workbook", fuzz_workbook},
    Target{"actual", fuzz_actual},     Target{"trucks", fuzz_trucks},     Target{"parts", fuzz_parts},
};

} // namespace

std::span<const Target> targets() {
    return all_targets;
}

bool try_input(const Target& target, const std::string& bytes) {
    try {
        target.read(bytes);
        return true;
    } catch (const InputError& error) {
        require(!error.mistakes().empty() && !error.mistakes().front().cause.empty(), "a refusal has a cause");
        require(is_valid_utf8(error.what()) || !is_valid_utf8(bytes), "a message cuts no character in half");
        return false;
    }
}

} // namespace takt::fuzz
