#include "analysis/runs/excerpt.hpp"

#include "scenarios/text/json_text.hpp"
#include "sim/kpis/launch_counter.hpp"

#include <algorithm>
#include <set>

namespace takt {
namespace {

namespace json = boost::json;

constexpr double cycles_before = 15;
constexpr double cycles_after = 165;
constexpr std::size_t most_kept = 2000; // of each list

json::value excerpt_time(Time time) {
    return time < never ? json::value(time / one_second) : json::value();
}

int longest_window(const Plant& plant) {
    int longest = 0;
    for (const Rule& rule : plant.rules) {
        longest = std::max(longest, rule.kind->reach() + 1);
    }
    return longest;
}

json::array open_spells(const Calendar& calendar, Time from, Time until) {
    json::array spells;
    while (from < until && spells.size() < most_kept) {
        const Calendar::Spell spell = calendar.spell_at(from);
        if (spell.from < until) {
            spells.push_back(
                json::array{excerpt_time(std::max(spell.from, from)), excerpt_time(std::min(spell.until, until))});
        }
        from = spell.until;
    }
    return spells;
}

constexpr std::size_t most_for_a_body = 200; // of each list

template <typename Item>
std::vector<Item> take_own(std::map<std::int64_t, std::vector<Item>>& lists, std::int64_t subject) {
    auto own = lists.extract(subject);
    return own ? std::move(own.mapped()) : std::vector<Item>();
}

json::array places_in_flow_order(const Plant& plant) {
    return {plant.shops[body_shop].stations(), plant.buffers[body_to_paint].capacity,
            plant.shops[paint_shop].stations(), plant.buffers[paint_to_assembly].capacity,
            plant.shops[assembly_shop].stations()};
}

} // namespace

Excerpt::Excerpt(const Plant& plant, const Plan& plan, Time warmup, Time horizon)
    : plant_(plant), plan_(plan), rows_(plant.rules), before_first_(LaunchCounter(plant, plan).rules()),
      launched_(before_first_), warmup_(warmup), horizon_(horizon) {
    const ShopSpec& assembly = plant.shops[assembly_shop];
    stretches_.front().after_planned =
        assembly.calendar.worked_by(warmup) / std::max<Time>(1, from_seconds(assembly.takt()));
    if (plant.disruptions.empty() && !plant.has_stock()) { // no block will come, so nothing need be kept for one
        std::ranges::for_each(stretches_, [](Stretch& stretch) { stretch.kept_from = never + 1; });
    }
    place(stretches_.back(), warmup);
}

void Excerpt::place(Stretch& stretch, Time event) const {
    const ShopSpec& assembly = plant_.shops[assembly_shop];
    const Calendar& calendar = assembly.calendar;
    const Time worked = calendar.worked_by(event);
    const Time first = std::max(worked - from_seconds(cycles_before * assembly.takt()), calendar.worked_by(warmup_));
    stretch.from = std::min(horizon_, calendar.when_worked(first + 1) - 1);
    stretch.kept_from = calendar.when_worked(first - from_seconds(longest_window(plant_) * assembly.takt()));
    stretch.until = std::min(horizon_, calendar.when_worked(worked + from_seconds(cycles_after * assembly.takt())));
    std::erase_if(stretch.cars, [&](const Passage& car) { return car.body.left[assembly_shop] < stretch.kept_from; });
    for (auto* episodes : {&stretch.blocks, &stretch.breakdowns, &stretch.repairs}) {
        std::erase_if(*episodes, [&](const Episode& episode) { return episode.until < stretch.kept_from; });
    }
}

template <typename Item>
void Excerpt::keep(std::deque<Item> Stretch::*list, const Item& item, Time from, Time until) {
    for (Stretch& stretch : stretches_) {
        std::deque<Item>& items = stretch.*list;
        if (stretch.overlaps(from, until)) {
            if (items.size() == most_kept && stretch.until == never) {
                items.pop_front();
            }
            if (items.size() < most_kept) {
                items.push_back(item);
            }
        }
    }
}

bool Excerpt::is_long_over(Time now) const {
    return std::ranges::all_of(stretches_, [&](const Stretch& stretch) {
        return stretch.kept_from > never || stretch.until < now - one_week;
    });
}

void Excerpt::car(const Body& body) {
    if (body.number >= first_beyond_) {
        return;
    }
    Passage passage{.body = body,
                    .order = *body.order,
                    .moves = take_own(moves_, body.number),
                    .blocks = take_own(blocks_, body.order->planned),
                    .repairs = take_own(repairs_, body.number)};
    const Time from = body.entered[body_shop];
    const Time until = body.left[assembly_shop];
    const CarOrder& order = *body.order;
    if (is_long_over(from)) {
        first_beyond_ = body.number;
        return;
    }
    if (order.position > 0 && until >= never) {
        on_the_line_[order.position] = order.car->options;
    } else if (order.position > 0) {
        passage.breaches = rows_.breaches(launched_, order.car->options, order.position, true);
    }
    keep(&Stretch::cars, passage, from, until);
}

void Excerpt::move(const BankMove& move) {
    if (move.body >= first_beyond_) {
        return;
    }
    if (std::vector<BankMove>& own = moves_[move.body]; own.size() < most_for_a_body || move.kind == BankMove::leave) {
        own.push_back(move);
    }
}

void Excerpt::block(const CarOrder& order, Time from, Time until, std::string_view cause) {
    if (order.planned >= first_beyond_) {
        return;
    }
    for (Stretch& stretch : stretches_) {
        if (stretch.until == never && from >= warmup_ && order.planned > stretch.after_planned) {
            place(stretch, from);
        }
    }
    const Episode episode{order.planned, from, until, std::string(cause)};
    keep(&Stretch::blocks, episode, from, until);
    if (std::vector<Episode>& own = blocks_[order.planned]; own.size() < most_for_a_body) {
        own.push_back(episode);
    }
}

void Excerpt::breakdown(ShopId shop, Time from, Time until) {
    keep(&Stretch::breakdowns, {static_cast<std::int64_t>(shop), from, until}, from, until);
}

void Excerpt::repair(const Body& body, Time from, Time until) {
    keep(&Stretch::repairs, {body.number, from, until}, from, until);
    if (body.number < first_beyond_) {
        repairs_[body.number].push_back({body.number, from, until});
    }
}

json::array Excerpt::planned_breaches(const Stretch& stretch) const {
    std::set<std::int64_t> shown;
    std::ranges::transform(stretch.cars, std::inserter(shown, shown.end()),
                           [](const Passage& car) { return car.order.planned; });
    json::array all;
    RuleCounter counter = before_first_;
    for (std::int64_t planned = 1; !shown.empty() && planned <= *shown.rbegin(); ++planned) {
        const json::array own = rows_.breaches(counter, plan_.at(planned).options, planned);
        all.insert(all.end(), own.begin(), shown.contains(planned) ? own.end() : own.begin());
    }
    return all;
}

json::array Excerpt::launched_breaches(const Stretch& stretch) const {
    json::array all;
    for (const Passage& car : stretch.cars) {
        all.insert(all.end(), car.breaches.begin(), car.breaches.end());
    }
    RuleCounter counter = launched_;
    for (const auto& [position, options] : on_the_line_) {
        const json::array own = rows_.breaches(counter, options, position, true);
        const bool shown =
            std::ranges::count(stretch.cars, position, [](const Passage& car) { return car.order.position; }) > 0;
        all.insert(all.end(), own.begin(), shown ? own.end() : own.begin());
    }
    return all;
}

json::array Excerpt::Episode::row() const {
    return {subject, excerpt_time(from), excerpt_time(until), cause};
}

json::object Excerpt::episodes_beyond(const Stretch& stretch) const {
    json::array blocks;
    json::array repairs;
    const auto add = [&](const std::vector<Episode>& episodes, json::array& rows) {
        for (const Episode& episode : episodes) {
            if (!stretch.overlaps(episode.from, episode.until)) {
                rows.push_back(episode.row());
            }
        }
    };
    for (const Passage& car : stretch.cars) {
        add(car.blocks, blocks);
        add(car.repairs, repairs);
        if (const auto open = blocks_.find(car.order.planned); open != blocks_.end()) {
            add(open->second, blocks);
        }
    }
    return {{"blocks", std::move(blocks)}, {"repairs", std::move(repairs)}};
}

std::string Excerpt::json() const {
    const Stretch& stretch = *std::ranges::find_if(stretches_, [](const Stretch& each) { return each.until != never; });
    json::array cars;
    std::vector<BankMove> moves;
    for (const auto& [body, order, own_moves, breaches, blocks, repairs] : stretch.cars) {
        moves.insert(moves.end(), own_moves.begin(), own_moves.end());
        json::array row{order.car->id, order.planned, order.position, rows_.naming(order.car->options)};
        for (std::size_t shop = 0; shop < shop_names.size(); ++shop) {
            row.insert(row.end(), {excerpt_time(body.entered[shop]), excerpt_time(body.left[shop])});
        }
        row.emplace_back(body.number);
        cars.push_back(std::move(row));
    }
    std::ranges::stable_sort(moves, {}, [](const BankMove& move) { return std::pair(move.time, move.body); });
    json::array move_rows;
    for (const BankMove& move : moves) {
        move_rows.push_back({excerpt_time(move.time), static_cast<int>(move.buffer), move.body,
                             static_cast<int>(move.kind), move.lane + 1});
    }
    const auto rows = [](const std::deque<Episode>& episodes) {
        json::array all;
        for (const Episode& episode : episodes) {
            all.push_back(episode.row());
        }
        return all;
    };
    return to_json(
        json::object{{"from", excerpt_time(stretch.from)},
                     {"until", excerpt_time(stretch.until)},
                     {"open", open_spells(plant_.shops[assembly_shop].calendar, stretch.from, stretch.until)},
                     {"rules", rows_.heads()},
                     {"breaches", launched_breaches(stretch)},
                     {"plannedBreaches", planned_breaches(stretch)},
                     {"places", places_in_flow_order(plant_)},
                     {"whole", stretch.cars.size() < most_kept && stretch.blocks.size() < most_kept},
                     {"cars", std::move(cars)},
                     {"moves", std::move(move_rows)},
                     {"blocks", rows(stretch.blocks)},
                     {"breakdowns", rows(stretch.breakdowns)},
                     {"repairs", rows(stretch.repairs)},
                     {"beyond", episodes_beyond(stretch)}});
}

} // namespace takt
