#include "solver/search/sequence.hpp"
#include "solver/model/random.hpp"

#include <cassert>
#include <utility>

namespace takt {

Sequence::Sequence(const Problem& reduced, const Order& order, Scoring scoring)
    : reduced_(reduced), in_lanes_(std::ranges::any_of(reduced.cars, [](const Car& car) { return car.behind >= 0; })),
      order_(order), score_(cost_of(reduced, order)), place_of_(order.size()),
      planned_(order.size() + Packed<8>::width), options_(line_of(reduced, order)), trial_(options_),
      earliest_(order.size()), tokens_(2 * order.size()), marks_(order.size()) {
    std::ranges::generate(tokens_, Random(0));
    const auto ratios = static_cast<int>(reduced.rules.size());
    for (int first = 0, until = 0; first < ratios && scoring != Scoring::plain; first = until) {
        while (until < ratios && ratio_weight(reduced, until) == ratio_weight(reduced, first)) {
            ++until;
        }
        scorers_.push_back({make_scorer(reduced, scoring, first, until), ratio_weight(reduced, first)});
    }
    if (scoring == Scoring::plain) {
        lay_tracks(ratio_counter(reduced), true);
    }
    if (const RuleCounter* others = other_rules(reduced)) {
        lay_tracks(*others, false);
    }
    scores_fans_ = tracks_.empty() && scorers_.size() == 1 && scorers_.front().weight == 1;
    refresh(0, size() - 1);
}

void Sequence::lay_tracks(const RuleCounter& rules, bool are_ratios) {
    for (std::size_t rule = 0; rule < rules.rules().size(); ++rule) {
        const std::int64_t weight = are_ratios ? ratio_weight(reduced_, rule) : rules.weight(rule);
        tracks_.push_back(
            {RuleTrack(rules, rule, options_), {.violations = weight, .hard = rules.rules()[rule].hard ? 1 : 0}});
    }
}

Cost Sequence::at_stake_in_all(int place) const {
    Cost stake;
    for (const WeightedScorer& scorer : scorers_) {
        stake.violations += scorer.weight * scorer.ratios->violations_at(place);
    }
    const std::array changed = {RuleTrack::Span{place, place + 1}};
    trial_[place] = 0;
    for (const auto& [track, each] : tracks_) {
        if (track.violations() > 0) {
            stake = stake +
                    each * (track.rule().kind->ratio() ? -track.change(trial_.data(), changed) : track.violations());
        }
    }
    trial_[place] = options_[place];
    return stake;
}

Cost Sequence::added_by_others(Move move) const {
    const std::array changed = {RuleTrack::Span{move.first, move.last + 1}};
    move.rearrange(trial_.begin());
    Cost change;
    for (const auto& [track, each] : tracks_) {
        change = change + each * track.change(trial_.data(), changed);
    }
    std::copy_n(options_.begin() + move.first, move.length(), trial_.begin() + move.first);
    return change;
}

void Sequence::evaluate_swaps(const Fan& fan, FanScores& scores) const {
    using Row = Packed<8>;
    scores.fan = fan;
    const Row place = Row::all(fan.place);
    const Row planned = Row::all(planned_[fan.place]);
    for (int move = 0, moves = fan.size(); move < moves; move += Row::width) {
        const Row others = Row::counting_from(fan.first + move);
        const Row theirs = Row::load(&planned_[fan.first + move]);
        Row{}.store(&scores.violations[move]);
        (distance(others, planned) - distance(place, planned) + distance(place, theirs) - distance(others, theirs))
            .store(&scores.displacement[move]);
    }
    scorers_.front().ratios->add_swaps(fan, scores.violations);
}

void Sequence::evaluate_shifts(const Fan& fan, FanScores& scores) const {
    scores.fan = fan;
    const int planned = planned_[fan.place];
    const auto note = [&](int other, int passed) {
        scores.violations[other - fan.first] = 0;
        scores.displacement[other - fan.first] =
            static_cast<std::int16_t>(passed + std::abs(other - planned) - std::abs(fan.place - planned));
    };
    note(fan.place, 0);
    for (int other = fan.place + 1, passed = 0; other <= fan.last; ++other) {
        note(other, passed += planned_[other] < other ? -1 : 1);
    }
    for (int other = fan.place - 1, passed = 0; other >= fan.first; --other) {
        note(other, passed += planned_[other] > other ? -1 : 1);
    }
    scorers_.front().ratios->add_shifts(fan, scores.violations);
}

void Sequence::apply(Move move, Cost change) {
    move.rearrange(order_.begin());
    refresh(move.first, move.last);
    score_ = score_ + change;
    assert(score_ == cost_of(reduced_, order_) && "the move changed the score by what was predicted");
}

void Sequence::restore(const Scored& earlier) {
    const Order& order = earlier.order;
    const auto first = std::ranges::mismatch(order_, order).in1 - order_.begin();
    const auto last = order_.rend() - std::mismatch(order_.rbegin(), order_.rend(), order.rbegin()).first - 1;
    if (first < last) {
        order_ = order;
        refresh(static_cast<int>(first), static_cast<int>(last));
    }
    score_ = earlier.score;
}

bool Sequence::keeps_lanes(Move move) const {
    for (int place = move.first; place <= move.last; ++place) {
        const Car& car = reduced_.cars[order_[place]];
        if (car.behind >= 0 && move.destination(place) < move.destination(place_of_[car.behind])) {
            return false;
        }
    }
    return true;
}

void Sequence::refresh(int first, int last) {
    for (int place = first; place <= last; ++place) {
        const Car& car = reduced_.cars[order_[place]];
        place_of_[order_[place]] = place;
        planned_[place] = static_cast<std::int16_t>(car.planned);
        options_[place] = car.options;
        earliest_[place] = car.earliest;
        const std::uint64_t mark = tokens_[order_[place]] * tokens_[size() + place];
        fingerprint_ += mark - std::exchange(marks_[place], mark);
    }
    const auto cars = std::span(options_).subspan(first, last - first + 1);
    for (const WeightedScorer& scorer : scorers_) {
        scorer.ratios->rewrite(first, cars);
    }
    if (!scores_fans_) {
        std::ranges::copy(cars, trial_.begin() + first);
        cost_of_others_ = {};
        for (auto& [track, each] : tracks_) {
            track.rewrite(options_.data(), std::array{RuleTrack::Span{first, last + 1}});
            cost_of_others_ = cost_of_others_ + each * track.violations();
        }
    }
}

} // namespace takt
