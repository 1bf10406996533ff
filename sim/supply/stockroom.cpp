#include "sim/supply/stockroom.hpp"

#include "sim/model/priorities.hpp"

#include <algorithm>
#include <tuple>

namespace takt {
namespace {

constexpr std::int64_t plenty = std::numeric_limits<std::int64_t>::max() / 2;

/// By name, so that a part meets the same trucks whatever other parts there are.
Random stream_of_part(Random stream, std::string_view name) {
    for (const char letter : name) {
        stream = stream.keyed(static_cast<unsigned char>(letter));
    }
    return stream;
}

} // namespace

Stockroom::Stockroom(const Supply& supply, const Random& stream)
    : supply_(supply), cycle_(supply.plant.shops[assembly_shop].cycle()) {
    const Calendar& calendar = supply.plant.shops[assembly_shop].calendar;
    const Time now = supply.events.now();
    for (const PartSpec& part : supply.plant.parts) {
        const Random own = stream_of_part(stream, part.name);
        Shelf& shelf = shelves_.emplace_back(Shelf{own.keyed(1), Foresight(part.foresight, own)});
        on_hand_.push_back(part.stock ? part.on_hand.value_or(*part.stock) : plenty);
        if (!part.stock) {
            continue;
        }
        shelf.next_listed = std::ranges::lower_bound(part.trucks, now, {}, &ListedTruck::at) - part.trucks.begin();
        const Time quiet_until = std::max(now, part.trucks.empty() ? 0 : part.trucks.back().at);
        if (part.every > 0) {
            shelf.next_call_off = std::max<Time>(1, (calendar.worked_by(quiet_until) + part.every - 1) / part.every);
            shelf.next_call_off += at_worked(shelf.next_call_off * part.every) < quiet_until ? 1 : 0;
        }
        visits_.emplace(now, shelves_.size() - 1);
    }
    schedule();
}

void Stockroom::copy_state(const Disruption& other) {
    const auto state = [](auto& it) {
        return std::tie(it.on_hand_, it.shelves_, it.empty_, it.visits_, it.stock_outs_, it.outlook_);
    };
    state(*this) = state(dynamic_cast<const Stockroom&>(other));
}

void Stockroom::redraw(const Random& stream, std::int64_t /*position*/) {
    const Time worked = supply_.assembly_clock.worked();
    visits_ = {};
    for (std::size_t part = 0; part < shelves_.size(); ++part) {
        const Random own = stream_of_part(stream, spec(part).name);
        Shelf& shelf = shelves_[part];
        shelf.lateness = own.keyed(1);
        for (Truck& truck : shelf.called_off) {
            if (truck.due - worked > shelf.foresight.lead()) {
                truck.late = draw_lateness(part, truck.call_off);
            } else if (truck.late > 0) {
                shelf.foresight.keep_estimate(truck.call_off, truck.late);
                truck.late = shelf.foresight.length_anew(
                    truck.call_off, truck.late, std::max<Time>(0, worked - truck.due), spec(part).late_by, own);
            }
            truck.arrives = at_worked(truck.due + truck.late);
        }
        shelf.foresight.redraw(own);
        if (spec(part).stock) {
            visits_.emplace(supply_.events.now(), part);
        }
    }
    wake();
}

Time Stockroom::at_worked(Time worked) const {
    const WorkClock& clock = supply_.assembly_clock;
    return worked > clock.worked() ? clock.after(worked - clock.worked())
                                   : supply_.plant.shops[assembly_shop].calendar.when_worked(worked);
}

void Stockroom::schedule() {
    if (!visits_.empty()) {
        supply_.events.schedule(visits_.top().first, priority::supply, *this);
    }
}

void Stockroom::wake() {
    while (!visits_.empty() && visits_.top().first <= supply_.events.now()) {
        const std::size_t part = visits_.top().second;
        visits_.pop();
        visit(part);
    }
    schedule();
}

void Stockroom::visit(std::size_t part) {
    const Time now = supply_.events.now();
    const PartSpec& its = spec(part);
    Shelf& shelf = shelves_[part];
    for (; shelf.next_listed < its.trucks.size() && its.trucks[shelf.next_listed].at <= now; ++shelf.next_listed) {
        take_in(part, {.arrives = now, .quantity = its.trucks[shelf.next_listed].quantity});
    }
    Time next = its.every > 0 ? at_worked(shelf.next_call_off * its.every) : never;
    if (next <= now) {
        call_off(part);
        next = at_worked(++shelf.next_call_off * its.every);
    }
    std::erase_if(shelf.called_off, [&](const Truck& truck) {
        if (truck.arrives > now) {
            next = std::min(next, truck.arrives);
            return false;
        }
        take_in(part, truck);
        return true;
    });
    next = std::min(next, shelf.next_listed < its.trucks.size() ? its.trucks[shelf.next_listed].at : never);
    if (next < never) {
        visits_.emplace(next, part);
    }
    if (on_hand_[part] == 0 && !shelf.hold) { // it has had none from the start
        run_out(part);
    }
}

void Stockroom::call_off(std::size_t part) {
    const PartSpec& its = spec(part);
    Shelf& shelf = shelves_[part];
    Truck truck{.due = shelf.next_call_off * its.every + its.lead,
                .quantity = *its.stock - on_hand_[part],
                .call_off = shelf.next_call_off};
    for (const Truck& other : shelf.called_off) {
        truck.quantity -= other.quantity;
    }
    if (truck.quantity > 0) {
        truck.late = draw_lateness(part, truck.call_off);
        truck.arrives = at_worked(truck.due + truck.late);
        shelf.called_off.push_back(truck);
    }
}

Time Stockroom::draw_lateness(std::size_t part, std::int64_t call_off) const {
    const PartSpec& its = spec(part);
    const Random& lateness = shelves_[part].lateness;
    const bool late = its.late_rate > 0 && lateness.keyed(1).keyed(call_off).unit() < its.late_rate;
    return late ? its.late_by.draw(lateness.keyed(2), call_off) : 0;
}

void Stockroom::take_in(std::size_t part, const Truck& truck) {
    on_hand_[part] += truck.quantity;
    if (std::optional<Ledger::Hold>& hold = shelves_[part].hold; hold && on_hand_[part] > 0) {
        supply_.ledger.release(*std::exchange(hold, std::nullopt));
        std::erase(empty_, part);
    }
    for (Observer* observer : supply_.observers) {
        observer->delivery(
            {part, truck.call_off > 0 ? at_worked(truck.due) : truck.arrives, truck.arrives, truck.quantity});
    }
}

void Stockroom::report_open_trucks() const {
    for (Observer* observer : supply_.observers) {
        for (std::size_t part = 0; part < shelves_.size(); ++part) {
            for (const Truck& truck : shelves_[part].called_off) {
                observer->delivery({part, at_worked(truck.due), never, truck.quantity});
            }
        }
    }
}

void Stockroom::launched(CarOrder& order) {
    for (const int part : parts_of(order)) {
        if (--on_hand_[part] == 0) [[unlikely]] {
            run_out(part);
        }
    }
}

void Stockroom::run_out(std::size_t part) {
    Shelf& shelf = shelves_[part];
    shelf.hold = supply_.ledger.open(supply_.cause + static_cast<int>(part));
    shelf.first_out = std::min(shelf.first_out, supply_.events.now());
    empty_.push_back(part);
    for (CarOrder* order : supply_.bodies.unlaunched()) {
        if (order->called) {
            block_if_needed(part, *order);
        }
    }
}

void Stockroom::called(CarOrder& order) {
    for (const std::size_t part : empty_) {
        block_if_needed(part, order);
    }
}

void Stockroom::block_if_needed(std::size_t part, CarOrder& order) {
    if (std::ranges::binary_search(parts_of(order), static_cast<int>(part))) {
        const Ledger::Hold hold = shelves_[part].hold.value();
        stock_outs_ += supply_.ledger.blocks_any(hold) ? 0 : 1;
        supply_.ledger.block(hold, order);
    }
}

/// The soonest first, until they hold `most` pieces. The plant knows when each truck is due. That one will be late it
/// learns `notice` before that, and by how much only with `eta`.
std::vector<Stockroom::Expected> Stockroom::expected(std::size_t part, std::int64_t most) const {
    const PartSpec& its = spec(part);
    const Shelf& shelf = shelves_[part];
    const Time worked = supply_.assembly_clock.worked();
    std::vector<Expected> all;
    const auto on_time = [&](Time due, std::int64_t quantity) {
        all.push_back({due - worked, Forecast{.ends_in = std::max<Time>(1, due - worked)}, quantity});
    };
    for (std::size_t next = shelf.next_listed; next < its.trucks.size() && most > 0;
         most -= its.trucks[next++].quantity) {
        on_time(supply_.plant.shops[assembly_shop].calendar.worked_by(its.trucks[next].at), its.trucks[next].quantity);
    }
    for (const Truck& truck : shelf.called_off) {
        if (truck.late == 0 || truck.due - worked > shelf.foresight.lead()) {
            on_time(truck.due, truck.quantity);
        } else {
            const Forecast told = shelf.foresight.of(truck.call_off, truck.due - worked, truck.late);
            all.push_back({told.ends_in.value_or(truck.due - worked), told.ends_in ? std::optional(told) : std::nullopt,
                           truck.quantity});
        }
    }
    if (its.every > 0) { // what the call-offs to come will bring depends on the launches until then
        on_time(shelf.next_call_off * its.every + its.lead, plenty / 2);
    }
    std::ranges::stable_sort(all, {}, &Expected::sort_key);
    return all;
}

/// A car whose part will be there by its turn is not in the way, unless it is blocked now.
void Stockroom::look_ahead(std::int64_t position) const {
    const auto& orders = supply_.bodies.unlaunched();
    outlook_.by_planned.clear();
    std::vector<std::int64_t> left = on_hand_;
    std::map<std::size_t, std::vector<Expected>> trucks; // by part, the next to be used last
    for (const CarOrder* order : orders) {
        for (const int part : parts_of(*order)) {
            if (--left[part] >= 0) {
                continue;
            }
            const auto [entry, is_new] = trucks.try_emplace(part);
            std::vector<Expected>& coming = entry->second;
            if (is_new) {
                coming = expected(part, std::ssize(orders));
                std::ranges::reverse(coming);
            }
            while (!coming.empty() && coming.back().quantity-- == 0) {
                coming.pop_back();
            }
            const Forecast told = coming.empty() ? Forecast{} : coming.back().told.value_or(Forecast{});
            if (order->blocked() || told.ends_in.value_or(never) > (order->planned - position) * cycle_) {
                Forecast& all = outlook_.by_planned.try_emplace(order->planned, Forecast{.ends_in = 0}).first->second;
                all.ends_in = all.ends_in && told.ends_in ? std::max(all.ends_in, told.ends_in) : std::nullopt;
                all.doubt = std::max(all.doubt, told.doubt);
            }
        }
    }
}

std::optional<Forecast> Stockroom::forecast(const CarOrder& order, std::int64_t position) const {
    const std::array<std::int64_t, 3> moment = {supply_.events.now(), position,
                                                std::ssize(supply_.bodies.unlaunched())};
    if (std::exchange(outlook_.moment, moment) != moment) {
        look_ahead(position);
    }
    const auto found = outlook_.by_planned.find(order.planned);
    return found != outlook_.by_planned.end() ? std::optional(found->second) : std::nullopt;
}

std::vector<PartStock> Stockroom::stock() const {
    std::vector<PartStock> all;
    for (std::size_t part = 0; part < shelves_.size(); ++part) {
        if (!spec(part).stock) {
            continue;
        }
        PartStock& known = all.emplace_back(PartStock{spec(part).name, on_hand_[part]});
        for (const Truck& truck : shelves_[part].called_off) {
            known.on_the_way += truck.quantity;
        }
        for (const Expected& truck : expected(part, 1)) {
            if (truck.told && !known.next_truck_in) {
                known.next_truck_in = cycles_in(truck.told->ends_in.value(), cycle_);
            }
        }
    }
    return all;
}

} // namespace takt
