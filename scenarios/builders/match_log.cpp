#include "scenarios/builders/match_log.hpp"

#include "scenarios/tables/conditions.hpp"
#include "scenarios/text/limits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_set>

namespace takt {
namespace {

/// A log may spell an option as freely as the book's heading does, or give the code by which the orders know it.
OptionSet logged_option(const std::vector<BookOption>& options, const std::string& name) {
    const std::array<std::function<bool(const BookOption&)>, 3> ways = {
        [&](const BookOption& option) { return option.name == name; },
        [&](const BookOption& option) { return heading_key(option.name) == heading_key(name); },
        [&](const BookOption& option) {
            return option.when.size() == 1 && option.when.front().among_codes &&
                   std::ranges::count(option.when.front().values, comparable(name), comparable) > 0;
        }};
    for (const auto& fits : ways) {
        if (std::ranges::count_if(options, fits) == 1) {
            return OptionSet{1} << (std::ranges::find_if(options, fits) - options.begin());
        }
    }
    return 0;
}

/// The one car that a log means by `id`, or all those of an order with a quantity.
std::vector<std::string> logged_cars(const std::unordered_set<std::string_view>& ids, const std::string& id) {
    if (ids.contains(id)) {
        return {id};
    }
    if (id.ends_with(".0")) { // pandas, of whole numbers in a column with gaps
        return logged_cars(ids, id.substr(0, id.size() - 2));
    }
    std::vector<std::string> cars;
    for (std::string car; ids.contains(car = fmt::format("{}#{}", id, cars.size() + 1));) {
        cars.push_back(car);
    }
    return cars;
}

InputError not_in_orders(const LogRow& row, const OrderBook& book) {
    if (!row.id.empty()) {
        return {"the orders have no car " + quote(row.id),
                "Spell the id as the order book does, leading zeros included, or remove the row"};
    }
    std::vector<std::string> names;
    std::ranges::transform(book.options, std::back_inserter(names), &BookOption::name);
    return {"the orders have no option " + quote(row.option),
            names.empty() ? "Declare it under `options`" : suggest(row.option, names)};
}

} // namespace

std::vector<LoggedBlock> match_log(DisruptionLog& log, const TableFile& file, const OrderBook& book) {
    std::unordered_set<std::string_view> ids;
    for (const BookDay& day : book.days) {
        for (const BookCar& car : day.cars) {
            ids.insert(car.id);
        }
    }
    Mistakes mistakes;
    LeftOutRows other_cars;
    LeftOutRows other_parts;
    std::vector<LoggedBlock> blocks;
    const auto matches_nothing = [&](const LogRow& row) {
        LoggedBlock block{.from = from_seconds(row.from_s),
                          .until = row.until_s ? from_seconds(*row.until_s) : never,
                          .options = row.option.empty() ? 0 : logged_option(book.options, row.option),
                          .shop = row.shop};
        const std::size_t before = blocks.size();
        if (block.shop || block.options != 0) {
            blocks.push_back(block);
        } else if (!row.id.empty()) {
            for (const std::string& id : logged_cars(ids, row.id)) {
                block.id = id;
                blocks.push_back(block);
            }
        }
        if (blocks.size() > limits::log_entries) {
            throw InputError({file.name, row.line,
                              fmt::format("the log blocks more than the limit of {} cars", limits::log_entries),
                              "Split it"});
        }
        if (blocks.size() == before && file.layout.columns.empty()) {
            mistakes.at_row(file.name, row.line, [&] { throw not_in_orders(row, book); });
        } else if (blocks.size() == before) {
            (row.id.empty() ? other_parts : other_cars).add(row.line, row.id + row.option);
        }
        return blocks.size() == before;
    };
    std::erase_if(log.rows, matches_nothing);
    mistakes.throw_if_any();
    other_cars.warn(log.remarks, "for naming a car that the orders lack");
    other_parts.warn(log.remarks, "for naming a part that is not among the `options`");
    return blocks;
}

Log in_working_time(Log log, const Plant& plant) {
    std::vector<LoggedBlock*> rows;
    std::ranges::transform(log.rows, std::back_inserter(rows), [](LoggedBlock& row) { return &row; });
    std::ranges::stable_sort(rows, {}, &LoggedBlock::from);
    std::map<std::tuple<std::string, OptionSet, std::optional<ShopId>>, Time> held_until; // in working time
    for (LoggedBlock* row : rows) {
        if (row->until == never || row->until == row->from) {
            continue;
        }
        const Calendar& calendar = plant.shops[row->shop.value_or(assembly_shop)].calendar;
        const Time length = row->until - row->from;
        Time start = calendar.worked_by(row->from);
        if (row->from % one_day == 0) {
            Time& held = held_until[{row->id, row->options, row->shop}];
            start = std::max(start, held);
            held = std::min(start + length, from_seconds(limits::duration_s));
            row->from = std::max(row->from, calendar.when_worked(start));
        }
        row->until = calendar.when_worked(start + length);
    }
    return log;
}

} // namespace takt
