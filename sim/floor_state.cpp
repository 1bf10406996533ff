// How a Floor is built, started, copied and forked.
#include "sim/floor.hpp"

#include "sim/model/priorities.hpp"
#include "sim/supply/run_logs.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace takt {
namespace {

Calendar::Stretches logged_stops(const Floor::Setting& setting, ShopId shop) {
    Calendar::Stretches stops;
    for (const auto& log : setting.logs) {
        for (const LoggedBlock& row : log ? std::span(log->rows) : std::span<const LoggedBlock>()) {
            if (row.shop == shop && row.from < setting.horizon) {
                stops.emplace_back(row.from, std::min(row.until, setting.horizon));
            }
        }
    }
    return stops;
}

Shop make_shop(ShopId id, const Floor::Setting& setting, EventQueue& events, const Observers& observers) {
    return {id, setting.plant.shops[id], logged_stops(setting, id), events, setting.stream.keyed(1 + id), observers};
}

/// The state's bodies, and any that fill the shops. The buffer before paint fills only behind the faster shop.
std::vector<PlantState::Standing> all_standing(const PlantState& state, const Plant& plant, int room_before_paint) {
    std::vector<PlantState::Standing> all = state.bodies;
    std::int64_t last = state.launched.empty() ? 0 : std::ranges::max(state.launched);
    for (const PlantState::Standing& body : all) {
        last = std::max(last, body.planned);
    }
    const auto& [body, paint, assembly] = plant.shops;
    const bool backs_up = body.takt() < std::max(paint.takt(), assembly.takt());
    for (const auto& [place, count] :
         {std::pair(Place::paint, paint.stations()), std::pair(Place::body_to_paint, backs_up ? room_before_paint : 0),
          std::pair(Place::body, body.stations())}) {
        for (int filled = 0; state.fills_shops && filled < count; ++filled) {
            all.push_back({++last, place});
        }
    }
    return all;
}

} // namespace

Floor::Setting::Setting(const Plant& its_plant, const Plan& its_plan, const Random& its_stream, Time its_horizon,
                        OwnParts its_own)
    : plant(its_plant), plan(its_plan), stream(its_stream), horizon(its_horizon),
      logs(logs_of_run(plant, horizon, stream.keyed(4), its_own.draw_log)), own(std::move(its_own)) {}

Floor::Floor(Setting setting, Policy& policy, Observers observers, std::function<void()> on_call, Unstarted /*tag*/)
    : setting_(std::move(setting)), plant_(setting_.plant), observers_(std::move(observers)),
      causes_(causes_of(plant_)), events_(plant_.start->time),
      bodies_(setting_.plan), shops_{make_shop(body_shop, setting_, events_, observers_),
                                     make_shop(paint_shop, setting_, events_, observers_),
                                     make_shop(assembly_shop, setting_, events_, observers_)},
      links_{Link(plant_.buffers[body_to_paint], shops_[body_shop]),
             Link(plant_.buffers[paint_to_assembly], shops_[paint_shop])},
      paint_policy_(setting_.own.make_paint_policy
                        ? setting_.own.make_paint_policy()
                        : find_kind(paint_policy_kinds(), plant_.paint_policy.kind).make(plant_.paint_policy.settings)),
      only_single_stations_(std::ranges::all_of(shops_, &Shop::is_one_station)),
      has_forced_rules_(std::ranges::any_of(plant_.rules, &Rule::is_forced)),
      can_be_held_up_(has_forced_rules_ || !plant_.disruptions.empty() || plant_.has_stock()),
      looks_everywhere_(
          std::ranges::any_of(links_, [](const Link& link) { return link.direct() || link.bank() != nullptr; })),
      ledger_(events_, observers_, causes_), supply_{plant_,  events_, make_supply_clock(),
                                                     bodies_, ledger_, observers_},
      launches_(plant_, setting_.plan),
      dispatcher_(*this, policy, supply_, disruptions_, links_[paint_to_assembly].buffer(),
                  links_[paint_to_assembly].bank(), shops_[paint_shop], launches_, std::move(on_call)),
      losses_(causes_.size(), plant_.shops[assembly_shop]) {
    Supply own = supply_;
    for (const KindSpec& spec : plant_.disruptions) {
        own.log = setting_.logs[own.cause].get();
        disruptions_.push_back(find_kind(disruption_kinds(), spec.kind)
                                   .make(spec.settings, own, setting_.stream.keyed(4).keyed(own.cause)));
        ++own.cause;
    }
    if (plant_.has_stock()) {
        auto stockroom = std::make_unique<Stockroom>(own, setting_.stream.keyed(5));
        stockroom_ = stockroom.get();
        disruptions_.push_back(std::move(stockroom));
    }
    for (const BufferId id : {body_to_paint, paint_to_assembly}) {
        if (MixBank* bank = links_[id].bank()) {
            bank->connect({id, id == body_to_paint ? *paint_policy_ : dispatcher_.steering(), shops_[id + 1].clock(),
                           plant_.shops[id + 1].cycle(), observers_, expected_fall(plant_, id)});
            circulating_ = id == paint_to_assembly && bank->state().has_return_lane() ? bank : nullptr;
        }
    }
}

const WorkClock& Floor::make_supply_clock() {
    return std::ranges::all_of(setting_.logs, [](const auto& log) { return log == nullptr; })
               ? shops_[assembly_shop].clock()
               : supply_clock_.emplace(plant_.shops[assembly_shop].calendar, events_, priority::calendar);
}

Floor::Floor(Setting setting, Policy& policy, Observers observers, std::function<void()> on_call)
    : Floor(std::move(setting), policy, std::move(observers), std::move(on_call), Unstarted{}) {
    start_from(*plant_.start);
}

/// Nobody has noted when these bodies entered each shop, so each is taken to have come a cycle before the next.
void Floor::start_from(const PlantState& state) {
    const std::vector<PlantState::Standing> standing = all_standing(
        state, plant_, std::min(plant_.buffers[body_to_paint].capacity, links_[body_to_paint].buffer().places()));
    const auto on_line =
        std::span(state.launched)
            .last(std::min<std::size_t>(state.launched.size(), plant_.shops[assembly_shop].stations()));
    std::map<std::int64_t, Body*> body_of;
    std::ranges::for_each(on_line, [&](std::int64_t planned) { body_of[planned]; });
    std::ranges::for_each(standing, [&](const PlantState::Standing& each) { body_of[each.planned]; });
    auto behind = std::ssize(body_of);
    for (auto& [planned, body] : body_of) {
        body = &bodies_.start_at(planned);
        body->entered[body_shop] = std::max<Time>(0, now() - behind-- * plant_.shops[assembly_shop].cycle());
        in_plant_.add(+1, now());
    }
    bodies_.pass_over_up_to(state.launched.empty() ? 0 : std::ranges::max(state.launched));
    const auto has_passed = [&](Body& body, std::size_t stages) {
        const std::array times = {&body.left[body_shop], &body.entered[paint_shop], &body.left[paint_shop],
                                  &body.entered[assembly_shop]};
        std::for_each_n(times.begin(), stages, [&](Time* time) { *time = body.entered[body_shop]; });
    };

    std::array<std::vector<Body*>, 3> in_shop;
    for (const std::int64_t planned : on_line) {
        Body& body = *in_shop[assembly_shop].emplace_back(body_of[planned]);
        has_passed(body, 4);
        body.order->position = std::ssize(state.launched) - std::ssize(on_line) + std::ssize(in_shop[assembly_shop]);
        bodies_.launch(*body.order);
    }
    launches_.add_history(setting_.plan, state.launched, on_line.empty() ? 0 : 1);
    for (const auto& [planned, place, lane] : standing) {
        Body& body = *body_of[planned];
        constexpr std::array<std::size_t, place_names.size()> stages = {0, 1, 2, 2, 3};
        has_passed(body, stages.at(static_cast<std::size_t>(place)));
        if (place == Place::body || place == Place::paint) {
            in_shop[place == Place::body ? body_shop : paint_shop].push_back(&body);
        } else if (place == Place::repair) {
            shops_[paint_shop].resume_repair(body);
        } else {
            links_[place == Place::body_to_paint ? body_to_paint : paint_to_assembly].place(body, lane);
        }
        if (place == Place::paint_to_assembly) {
            ledger_.arrive(body);
        }
        if (place == Place::paint_to_assembly || plant_.swap) {
            call(*body.order);
        }
    }
    if (Pairing* pairing = dispatcher_.pairing()) {
        pairing->line_up();
    }
    for (const ShopId shop : {body_shop, paint_shop, assembly_shop}) {
        resume_shop(shop, in_shop[shop], state);
    }
    if (!body_of.empty()) {
        ledger_.announce(); // the policy has yet to look at what it finds
        losses_.ignore_wait_so_far(shops_[assembly_shop]);
        forget_extremes();
    }
}

/// Cars stand behind each other from the entrance in assembly, and in a shop that no car has left yet. In another they
/// are spread evenly. Outside assembly they are in mid-cycle.
void Floor::resume_shop(ShopId shop, std::span<Body* const> bodies, const PlantState& state) {
    if (bodies.empty()) {
        return;
    }
    const ShopSpec& spec = plant_.shops[shop];
    std::vector<Body*> stations(spec.stations());
    const auto has_left = [&](const PlantState::Standing& body) {
        return body.place > (shop == body_shop ? Place::body : Place::paint);
    };
    const bool queued = shop == assembly_shop ||
                        (state.launched.empty() && !state.fills_shops && std::ranges::none_of(state.bodies, has_left));

    for (std::size_t body = 0; body < bodies.size(); ++body) {
        stations.at(queued ? stations.size() - bodies.size() + body : body * stations.size() / bodies.size()) =
            bodies[body];
    }
    const Calendar& calendar = shops_[shop].calendar();
    const Time done =
        shop == assembly_shop ? calendar.worked_by(now()) - calendar.worked_by(state.last_launch) : spec.cycle() / 2;
    shops_[shop].resume(stations, std::max<Time>(0, spec.cycle() - done));
}

Floor::Floor(Floor& other, Policy& policy, Observers observers, std::function<void()> on_call)
    : Floor(other.setting_of_copy(), policy, std::move(observers), std::move(on_call), Unstarted{}) {
    copy_state(other);
}

Floor::Floor(Floor& other, std::uint64_t seed, Policy& policy, Observers observers, std::function<void()> on_call)
    : Floor(other.setting_of_fork(seed), policy, std::move(observers), std::move(on_call), Unstarted{}) {
    copy_state(other);
    dispatcher_.pause();
    const Random& stream = setting_.stream;
    for (const ShopId shop : {body_shop, paint_shop, assembly_shop}) {
        shops_[shop].redraw(stream.keyed(1 + shop), events_, other.shops_[shop].calendar());
    }
    for (const BufferId buffer : {body_to_paint, paint_to_assembly}) { // a bank's moves take its shop's working time
        Actor* bank = links_[buffer].actor();
        const WorkClock& clock = shops_[buffer + 1].clock();
        for (const Time due : bank != nullptr ? events_.withdraw(*bank) : std::vector<Time>{}) {
            clock.schedule_after(other.shops_[buffer + 1].calendar().worked_by(due) - clock.worked(), priority::supply,
                                 *bank);
        }
    }
    for (std::size_t cause = 0; cause < disruptions_.size(); ++cause) {
        events_.withdraw(*disruptions_[cause]);
        disruptions_[cause]->redraw(cause < plant_.disruptions.size() ? stream.keyed(4).keyed(cause) : stream.keyed(5),
                                    dispatcher_.position());
    }
}

Floor::Setting Floor::setting_of_copy() const {
    Setting copy = setting_;
    copy.own.make_paint_policy = nullptr;
    return copy;
}

Floor::Setting Floor::setting_of_fork(std::uint64_t seed) const {
    Setting fork = setting_of_copy();
    fork.stream = Random(seed).keyed(~fork.generation++); // no replication has such a number
    fork.logs = logs_of_run(plant_, fork.horizon, fork.stream.keyed(4), fork.own.draw_log);
    for (std::size_t cause = 0; cause < fork.logs.size(); ++cause) {
        const Log* drawn = fork.logs[cause] != log_of(plant_.disruptions[cause]) ? fork.logs[cause].get() : nullptr;
        fork.logs[cause] = disruptions_[cause]->log_of_fork(drawn, fork.stream.keyed(4).keyed(cause), fork.horizon);
    }
    return fork;
}

void Floor::copy_state(Floor& other) {
    events_.copy_state(other.events_, other.actors(), actors());
    bodies_.copy_state(other.bodies_);
    for (std::size_t shop = 0; shop < shops_.size(); ++shop) {
        shops_[shop].copy_state(other.shops_[shop], bodies_);
    }
    for (std::size_t link = 0; link < links_.size(); ++link) {
        links_[link].copy_state(other.links_[link], bodies_);
    }
    for (std::size_t disruption = 0; disruption < disruptions_.size(); ++disruption) {
        disruptions_[disruption]->copy_state(*other.disruptions_[disruption]);
    }
    if (supply_clock_) {
        supply_clock_->copy_state(*other.supply_clock_);
    }
    paint_policy_->copy_state(*other.paint_policy_);
    ledger_.copy_state(other.ledger_, bodies_);
    dispatcher_.copy_state(other.dispatcher_);
    const auto counters = [](Floor& floor) {
        return std::tie(floor.launches_, floor.losses_, floor.in_plant_, floor.completed_, floor.swapped_,
                        floor.lead_time_, floor.last_completion_);
    };
    counters(*this) = counters(other);
}

std::vector<Actor*> Floor::actors() {
    std::vector<Actor*> all = {links_[body_to_paint].actor(), links_[paint_to_assembly].actor(),
                               supply_clock_ ? &*supply_clock_ : nullptr};
    std::ranges::for_each(shops_, [&](Shop& shop) { shop.list_actors(all); });
    std::ranges::transform(disruptions_, std::back_inserter(all), [](const auto& each) { return each.get(); });
    return all;
}

} // namespace takt
