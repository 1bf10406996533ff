#include "analysis/runs/tracer.hpp"

#include "scenarios/tables/csv_writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace takt {
namespace {

/// Seconds, exactly; empty for what has not happened.
std::string stamp(Time time) {
    if (time >= never) {
        return "";
    }
    std::string text = fmt::format("{}.{:06}", time / one_second, time % one_second);
    text.erase(text.find_last_not_of('0') + 1);
    return text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
}

} // namespace

void Tracer::car(const Body& body) {
    const CarOrder& order = *body.order;
    std::vector<std::string_view> options;
    for (std::size_t option = 0; option < plant_.options.size(); ++option) {
        if (carries(order.car->options, option)) {
            options.push_back(plant_.options[option].name);
        }
    }
    std::string row =
        fmt::format("{},{},{},{},{}", csv_text(order.car->id), order.planned,
                    order.position > 0 ? fmt::format("{},{}", order.position, order.slot) : ",",
                    csv_text(fmt::to_string(fmt::join(options, "|"))), csv_text(plan_.colours[order.car->colour]));
    for (std::size_t shop = 0; shop < shop_names.size(); ++shop) {
        row += "," + stamp(body.entered[shop]) + "," + stamp(body.left[shop]);
    }
    add(TraceTable::cars, fmt::format("{},{}", row, body.number));
}

void Tracer::block(const CarOrder& order, Time from, Time until, std::string_view cause) {
    add(TraceTable::blocks, fmt::format("{},{},{},{},{}", csv_text(order.car->id), order.planned, stamp(from),
                                        stamp(until), csv_text(cause)));
}

void Tracer::move(const BankMove& move) {
    constexpr std::array names = {"enter", "return", "leave"};
    add(TraceTable::moves, fmt::format("{},{},{},{},{}", stamp(move.time), buffer_names[move.buffer], move.body,
                                       names.at(move.kind), move.lane + 1));
}

void Tracer::delivery(const Delivery& truck) {
    add(TraceTable::deliveries, fmt::format("{},{},{},{}", csv_text(plant_.parts[truck.part].name), stamp(truck.due),
                                            stamp(truck.arrived), truck.quantity));
}

void Tracer::decision(const Decision& decision) {
    add(TraceTable::decisions,
        fmt::format("{},{},{},{},{},{},{},{}", stamp(decision.time), decision.position, decision.why, decision.cars,
                    decision.before.violations, decision.before.displacement, decision.after.violations,
                    decision.after.displacement));
}

void Tracer::flush() {
    for (std::size_t table = 0; table < pending_.size(); ++table) {
        if (!pending_[table].empty()) {
            sink_(static_cast<TraceTable>(table), pending_[table]);
            pending_[table].clear();
        }
    }
}

void Tracer::add(TraceTable table, const std::string& row) {
    constexpr std::size_t piece_bytes = std::size_t{256} << 10U;
    std::string& pending = pending_[static_cast<std::size_t>(table)];
    fmt::format_to(std::back_inserter(pending), "{},{}\n", run_, row);
    if (pending.size() > piece_bytes) {
        flush();
    }
}

} // namespace takt
