#include "solver/rules/rule_track.hpp"

#include <utility>

namespace takt {

RuleTrack::RuleTrack(const RuleCounter& start, std::size_t rule, std::span<const OptionSet> line)
    : rule_(start.rules()[rule]), reach_(rule_.kind->reach()) {
    for (int place = 0; place < std::min<int>(reach_, std::ssize(line)); ++place) {
        earlier_.push_back(start.named_back(rule, reach_ - place));
    }
    RuleCounter counter = start.select([&](std::size_t index, Rule&) { return index == rule; });
    for (const OptionSet car : line) {
        const Sighting next = counter.ahead(0, 0);
        const int state = next.position == 1 ? 0 : counter.state(0);
        const auto violations = static_cast<int>(counter.add(car).count);
        places_.push_back({car & rule_.marks(), state, violations, next.position, next.day_cars, next.day_named});
        total_ += violations;
    }
}

Sighting RuleTrack::surroundings(int place) const {
    const Place& here = places_[place];
    return {.oldest = place < reach_ ? earlier_[place] : std::nullopt,
            .position = here.position,
            .day_cars = here.day_cars,
            .day_named = here.day_named};
}

template <typename Visit>
void RuleTrack::recount(const OptionSet* trial, Changed changed, Visit visit) const {
    const RuleKind& kind = *rule_.kind;
    const OptionSet marks = rule_.marks();
    const OptionSet cars = OptionSet{1} << rule_.cars;
    const OptionSet others = rule_.others >= 0 ? OptionSet{1} << rule_.others : 0;
    const auto size = static_cast<int>(places_.size());
    int place = 0;
    for (const Span span : changed) {
        for (place = std::max(place, span.first); place < span.until;) {
            if ((trial[place] & marks) == places_[place].marks) {
                ++place;
                continue;
            }
            int state = places_[place].state;
            for (int in_reach = place; place < size && (place <= in_reach || state != places_[place].state); ++place) {
                const Place& old = places_[place];
                const OptionSet car = trial[place] & marks;
                in_reach = car != old.marks ? place + reach_ : in_reach;
                const int before = state = old.position == 1 ? 0 : state;
                const int violations = kind.step(
                    state, {(car & cars) != 0, (car & others) != 0,
                            place < reach_ ? earlier_[place] : std::optional((trial[place - reach_] & cars) != 0),
                            old.position, old.day_cars, old.day_named});
                if (!visit(place, before, violations)) {
                    return;
                }
            }
        }
    }
}

std::int64_t RuleTrack::change(const OptionSet* trial, Changed changed, std::int64_t limit) const {
    std::int64_t change = 0;
    std::int64_t may_still_go = total_;
    recount(trial, changed, [&](int place, int /*state*/, int violations) {
        change += violations - places_[place].violations;
        may_still_go -= places_[place].violations;
        return change - may_still_go <= limit;
    });
    return change;
}

void RuleTrack::rewrite(const OptionSet* trial, Changed changed) {
    recount(trial, changed, [&](int place, int state, int violations) {
        Place& here = places_[place];
        here.marks = trial[place] & rule_.marks();
        here.state = state;
        total_ += violations - std::exchange(here.violations, violations);
        return true;
    });
}

} // namespace takt
