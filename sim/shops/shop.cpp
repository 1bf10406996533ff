#include "sim/shops/shop.hpp"

#include "sim/model/priorities.hpp"

#include <tuple>

namespace takt {
namespace {

constexpr std::array<int, 3> shop_priorities = {priority::body, priority::paint, priority::assembly};

} // namespace

Shop::Shop(ShopId id, const ShopSpec& spec, const Calendar::Stretches& stops, EventQueue& events, const Random& stream,
           const Observers& observers)
    : spec_(spec), calendar_(spec.calendar.without(stops)), place_{id,
                                                                   shop_priorities.at(id),
                                                                   {calendar_, events, priority::calendar},
                                                                   observers},
      has_parts_(spec.sections.size() > 1 || spec.rework), has_room_for_gaps_(spec.stations() > 1),
      has_stops_(!stops.empty()),
      delays_others_(id != assembly_shop && (has_stops_ || std::ranges::any_of(spec.sections,
                                                                               [](const SectionSpec& section) {
                                                                                   return !section.failures.empty();
                                                                               }))),
      purges_(stream.keyed(1)) {
    if (spec.rework) {
        bay_ = std::make_unique<RepairBay>(*spec.rework, place_, stream.keyed(2));
    }
    for (const SectionSpec& section : spec.sections) {
        sections_.push_back(
            std::make_unique<Line>(section, place_, spec.purge, stream.keyed(3).keyed(sections_.size())));
    }
    first_ = sections_.front().get();
    last_ = sections_.back().get();
}

void Shop::resume(std::span<Body* const> stations, Time left) {
    for (const Body* body : stations) {
        colour_ = body != nullptr ? body->built_as->colour : colour_;
        batch_ = body != nullptr ? 1 : batch_;
    }
    for (std::size_t section = sections_.size(); section-- > 0;) {
        sections_[section]->resume(stations.first(spec_.sections[section].stations), left);
        stations = stations.subspan(spec_.sections[section].stations);
    }
    down_at_last_car_ = down();
}

void Shop::list_actors(std::vector<Actor*>& actors) {
    actors.insert(actors.end(), {&place_.clock, bay_.get()});
    std::ranges::transform(sections_, std::back_inserter(actors), [](const auto& line) { return line.get(); });
}

void Shop::copy_state(const Shop& other, Bodies& bodies) {
    const auto state = [](auto& shop) {
        return std::tie(shop.down_at_last_car_, shop.times_as_one_, shop.purges_, shop.purge_count_, shop.colour_,
                        shop.batch_, shop.painted_, shop.colour_changes_, shop.rejections_);
    };
    state(*this) = state(other);
    place_.clock.copy_state(other.clock());
    for (std::size_t section = 0; section < sections_.size(); ++section) {
        sections_[section]->copy_state(*other.sections_[section], bodies);
    }
    if (bay_) {
        bay_->copy_state(*other.bay_, bodies);
    }
}

void Shop::redraw(const Random& stream, EventQueue& events, const Calendar& earlier) {
    place_.clock.follow_own_calendar();
    purges_ = stream.keyed(1);
    if (bay_) {
        events.withdraw(*bay_);
        bay_->redraw(stream.keyed(2), last_->finished());
    }
    for (std::size_t section = 0; section < sections_.size(); ++section) {
        const std::vector<Time> due = events.withdraw(*sections_[section]);
        sections_[section]->redraw(stream.keyed(3).keyed(section),
                                   due.empty() ? 0 : earlier.worked_by(due.front()) - clock().worked());
    }
}

bool Shop::busy() const {
    return (bay_ && bay_->busy()) || std::ranges::any_of(sections_, [](const auto& line) { return line->busy(); });
}

Time Shop::down() const {
    Time time = stopped();
    for (const auto& line : sections_) {
        time += line->times().spent(LineState::down);
    }
    return time;
}

[[gnu::noinline]] void Shop::note_delay(Body& body) {
    const Time so_far = down();
    body.delayed.at(place_.shop) = so_far - std::exchange(down_at_last_car_, so_far);
}

LineState Shop::state_as_one() const {
    if (last_->finished() != nullptr && (!bay_ || offer_with_rework() != nullptr)) {
        return LineState::blocked;
    }
    return first_->state() == LineState::starved ? LineState::starved : LineState::running;
}

Body* Shop::offer_with_rework() const {
    if (!bay_->repaints() && bay_->repaired() != nullptr) {
        return bay_->repaired();
    }
    Body* body = last_->finished();
    return body != nullptr && !bay_->rejects(*body) ? body : nullptr;
}

[[gnu::noinline, gnu::flatten]] void Shop::move_between_parts() {
    while (send_to_repair() || pass_between_sections() || repaint()) {
    }
}

bool Shop::send_to_repair() {
    if (!bay_ || last_->finished() == nullptr || !clock().open_or_closing() || !bay_->rejects(*last_->finished())) {
        return false;
    }
    // A full loop turns as one: every section moves up, and a repaired body leaves its place to the rejected one.
    const bool trades_places =
        bay_->repaints() && bay_->repaired() != nullptr && clock().open() &&
        std::ranges::all_of(sections_, [](const auto& line) { return line->finished() != nullptr; });
    if (!bay_->has_room() && !trades_places) {
        return false;
    }
    ++rejections_;
    bay_->admit(last_->unload());
    return true;
}

bool Shop::pass_between_sections() {
    bool moved = false;
    for (std::size_t next = sections_.size() - 1; next > 0 && clock().open(); --next) {
        if (sections_[next]->ready() && sections_[next - 1]->finished() != nullptr) {
            sections_[next]->load(sections_[next - 1]->unload(), 0);
            moved = true;
        }
    }
    return moved;
}

bool Shop::repaint() {
    if (!bay_ || !bay_->repaints() || bay_->repaired() == nullptr || !ready()) {
        return false;
    }
    load(bay_->take_repaired());
    return true;
}

} // namespace takt
