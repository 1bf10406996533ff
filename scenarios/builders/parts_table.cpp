#include "scenarios/builders/parts_table.hpp"

#include "scenarios/tables/csv_table.hpp"
#include "scenarios/text/limits.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/yaml/overrides.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

namespace takt {
namespace {

/// Each column, and its key below a part.
constexpr std::array<std::pair<const char*, const char*>, 7> part_columns = {{{"for", "for"},
                                                                              {"supplier", "supplier"},
                                                                              {"stock", "stock"},
                                                                              {"every", "deliveries.every"},
                                                                              {"lead", "deliveries.lead"},
                                                                              {"late_rate", "deliveries.late.rate"},
                                                                              {"late_by", "deliveries.late.by"}}};

void place_in_row(Node& node, const Node& row) {
    node.source = row.source;
    node.line = row.line;
    std::ranges::for_each(node.items, [&](Node& item) { place_in_row(item, row); });
}

Node node_of_cell(std::string_view role, const std::string& cell) {
    if (is_among(role, "every lead late_by") && cell.find_first_not_of("0123456789.,") == std::string::npos &&
        cell != "0") {
        throw InputError(fmt::format("{} has no unit, so it may be hours, minutes or days", quote(cell)),
                         "Write it like 2h or 90min");
    }
    if (!is_among(role, "for late_by") || cell.find(": ") == std::string::npos) {
        return {.kind = Node::Kind::scalar, .text = cell};
    }
    Node pairs;
    if (!Mistakes().collect([&] { pairs = parse_yaml(cell.starts_with('{') ? cell : "{" + cell + "}", "--cell"); })) {
        throw InputError(quote(cell) + " cannot be read", "Write it like `Roof: glass, Market: [US, CA]`");
    }
    return pairs;
}

/// Maps are joined down to a part's `late`. What names cars, or a distribution, stands or falls as a whole.
void lay_over(Node& under, const Node& over, int depth) {
    if (!under.is_map() || !over.is_map() || (depth > 1 && is_among(over.key, "for by"))) {
        under = over;
        return;
    }
    for (const Node& item : over.items) {
        if (Node* own = under.find(item.key)) {
            lay_over(*own, item, depth + 1);
        } else {
            under.items.push_back(item);
        }
    }
}

} // namespace

TabledParts parse_parts_table(const TableFile& file) {
    Mistakes mistakes;
    const CsvTable table(file,
                         {.rows = "parts",
                          .most_rows = limits::parts,
                          .headings = file.layout.headings(
                              {"part", "for", "supplier", "stock", "every", "lead", "late_rate", "late_by"}),
                          .key = "part",
                          .amounts = {{"stock"}},
                          .blocks = {"supplier"},
                          .any_text_is_a_row = true},
                         mistakes);
    const std::size_t name = table.need_role("part", "the parts' names").value_or(0);
    std::array<std::optional<std::size_t>, part_columns.size()> columns;
    std::ranges::transform(part_columns, columns.begin(),
                           [&](const auto& column) { return table.find_role(column.first); });
    const auto stock = table.find_role("stock");
    mistakes.throw_if_any();
    if (table.size() == 0) {
        throw InputError({file.name, table.header_line(), "there are no parts below the header",
                          file.layout.when.empty() ? "Add a row for each part" : "Check `when`"});
    }
    TabledParts read{
        {.kind = Node::Kind::map, .key = "parts", .source = std::make_shared<const std::string>(file.name)},
        table.remarks([](const std::string&) { return ""; })};
    const DecimalMark decimals = table.decimal_mark(std::array{stock.value_or(name)});
    table.for_each_row([&](const CsvReader& row) {
        Node part{
            .kind = Node::Kind::map, .key = table.value(row, name), .source = read.parts.source, .line = row.line()};
        if (const Node* twin = read.parts.find(part.key); twin != nullptr || part.key.empty()) {
            throw InputError(twin != nullptr
                                 ? fmt::format("the part {} is also on line {}", quote(part.key), twin->line)
                                 : "the part has no name",
                             "Give each part one row, and a name of its own");
        }
        for (std::size_t index = 0; index < columns.size(); ++index) {
            const auto column = columns[index];
            if (const std::string cell = column ? table.value(row, *column) : ""; !cell.empty()) {
                Node value =
                    node_of_cell(part_columns[index].first,
                                 column == stock && !table.is_number(row, *column) ? decimals.settle(cell) : cell);
                value.key = part_columns[index].second;
                place_in_row(value, part);
                apply_override(part, value);
            }
        }
        read.parts.items.push_back(std::move(part));
    });
    mistakes.throw_if_any();
    const auto stocked =
        std::ranges::count_if(read.parts.items, [](const Node& part) { return part.find("stock") != nullptr; });
    read.remarks.tables.back().totals = fmt::format("{} parts, {} with a stock", read.parts.items.size(), stocked);
    if (!stock) {
        read.remarks.warnings.push_back(
            fmt::format("{}: there is no column `stock`, so its parts are never short. Name it, as in {}", file.name,
                        file.layout.mapping("stock", "On hand")));
    }
    return read;
}

Node merged_parts(const Node& scenario, Node tabled) {
    const Node* shared = scenario.find("parts_table")->find("deliveries");
    for (Node& part : tabled.items) {
        if (shared != nullptr && part.find("stock") != nullptr) {
            const Node row = std::exchange(part, {.kind = Node::Kind::map,
                                                  .key = part.key,
                                                  .items = {*shared},
                                                  .source = part.source,
                                                  .line = part.line});
            lay_over(part, row, 1);
        }
    }
    if (const Node* written = scenario.find("parts"); written != nullptr && !written->is_null()) {
        lay_over(tabled, *written, 0);
    }
    return tabled;
}

} // namespace takt
