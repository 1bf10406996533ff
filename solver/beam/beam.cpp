#include "solver/beam/beam.hpp"

#include "solver/beam/shortlist.hpp"
#include "solver/beam/urgency.hpp"
#include "solver/model/deadline.hpp"
#include "solver/model/random.hpp"
#include "solver/model/reduction.hpp"

#include <bit>
#include <span>
#include <utility>

namespace takt {
namespace {

constexpr int word_bits = 64;
constexpr int states_between_looks_at_the_clock = 512;

/// Looks for one order that is better than the best so far.
struct BetterOrder {
    static constexpr bool merges_unequal_violations = true;
    Tradeoff tradeoff;
    Scored& best;

    bool lacks(Cost score) const { return tradeoff.gains(score - best.score); }
    void offer(Scored found) { best = lacks(found.score) ? std::move(found) : best; }
};

/// Looks for every order that a front lacks.
struct WholeFront {
    static constexpr bool merges_unequal_violations = false;
    Front& front;

    bool lacks(Cost score) const { return front.lacks(score); }
    void offer(Scored found) { front.offer(std::move(found)); }
};

/// Where a partial order stands with one rule.
struct Standing {
    std::uint16_t state = 0;
    std::uint16_t cars_left = 0;
};

/// The states after some number of places, each field in an array of its own.
struct Layer {
    std::vector<Candidate> states;
    std::vector<std::uint64_t> waiting; ///< a bit for each car that is not yet placed
    std::vector<Standing> standings;
    std::vector<std::uint64_t> car_keys; ///< the part of the key that stands for the placed cars
    std::vector<double> credits;         ///< the urgency of the placed cars
    std::vector<RuleCounter> others;     ///< empty when all rules are ratios
};

/// What the rules make of the next car. Each option that it carries adds a term.
struct Prospect {
    std::uint64_t key = 0;
    double guess = 0; ///< with the cost of `violations`
    std::int64_t violations = 0;
    std::int64_t least_violations = 0; ///< by the end of the line

    void operator+=(const Prospect& term) {
        key += term.key;
        guess += term.guess;
        violations += term.violations;
        least_violations += term.least_violations;
    }
};

struct Link {
    int parent = 0;
    int car = 0;
};

template <typename Goal>
class Sweep {
public:
    Sweep(const Problem& reduced, std::span<const Lookahead> rules, const BeamPass& pass, Goal goal, const Order& guide)
        : reduced_(reduced), rules_(rules), tradeoff_(pass.tradeoff), only_to_prove_(pass.only_to_prove), goal_(goal),
          urgency_(reduced, pass.tradeoff, pass.weights, guide), leaders_(leaders(reduced)),
          words_((reduced.cars.size() + word_bits - 1) / word_bits),
          shortlist_(1 + pass.states / (1 + reduced.cars.size())) {
        Random random(0);
        car_keys_.resize(reduced.cars.size());
        std::ranges::generate(car_keys_, std::ref(random));
        violation_key_ = Goal::merges_unequal_violations ? 0 : random();
        for (const Lookahead& rule : rules) {
            std::ranges::generate(state_keys_.emplace_back(rule.machine().states()), std::ref(random));
        }
    }

    /// Returns whether it has shown that the goal lacks nothing more.
    bool run(const SolverSettings& settings) {
        begin();
        for (int place = 0; place < std::ssize(reduced_.cars) && !layer_.states.empty(); ++place) {
            follow_guide(place);
            for (int state = 0; state < std::ssize(layer_.states); ++state) {
                if (state % states_between_looks_at_the_clock == 0 && out_of_time(settings)) {
                    return false;
                }
                expand(state, place);
            }
            advance();
            if (only_to_prove_ && shortlist_.has_cut()) {
                return false;
            }
        }
        return harvest() && !shortlist_.has_cut();
    }

private:
    void begin() {
        layer_.states = {{.displacement = static_cast<int>(cost_of(reduced_, listed_order(reduced_)).displacement)}};
        layer_.car_keys = {0};
        layer_.credits = {0};
        if (const RuleCounter* others = other_rules(reduced_)) {
            layer_.others = {*others};
        }
        layer_.waiting.resize(words_);
        for (std::size_t car = 0; car < reduced_.cars.size(); ++car) {
            layer_.waiting[car / word_bits] |= std::uint64_t{1} << car % word_bits;
        }
        for (const Lookahead& rule : rules_) {
            layer_.standings.push_back({0, static_cast<std::uint16_t>(rule.option_cars())});
        }
    }

    void follow_guide(int place) {
        if (urgency_.loyalty() > 0) {
            const int car = urgency_.move_to(place);
            for (std::size_t state = 0; state < layer_.states.size(); ++state) {
                const bool waits = carries(layer_.waiting[state * words_ + car / word_bits], car % word_bits);
                layer_.credits[state] += waits ? 0 : urgency_.loyalty();
            }
        }
    }

    /// Offers each car that can go next. They come in planned order, in which the displacement never falls.
    void expand(int parent, int place) {
        const auto [bare, at_best] = weigh_options(parent, place);
        const int hard = layer_.states[parent].hard;
        const std::uint64_t* waiting = &layer_.waiting[parent * words_];
        int displacement = layer_.states[parent].displacement; // with the cars passed over put one place later
        int turn = place;                                      // where the car would go if none were passed over
        for (std::size_t word = 0; word < words_; ++word) {
            for (std::uint64_t bits = waiting[word]; bits != 0; bits &= bits - 1, ++turn) {
                const int index = static_cast<int>(word * word_bits) + std::countr_zero(bits);
                const Car& car = reduced_.cars[index];
                const int planned = static_cast<int>(car.planned);
                const int passed = std::exchange(displacement, displacement + (planned > turn ? -1 : 1));

                if (const auto leader = static_cast<unsigned>(leaders_[index]);
                    leaders_[index] >= 0 && carries(waiting[leader / word_bits], leader % word_bits)) {
                    continue;
                }
                const int total = passed + std::abs(place - planned) - std::abs(turn - planned);
                if (at_best.guess + total >= shortlist_.bar() ||
                    !goal_.lacks({at_best.least_violations, total, hard})) {
                    return;
                }
                if (car.earliest <= place) {
                    offer(bare, parent, index, total);
                }
            }
        }
    }

    /// Sets each option's term. Returns the prospect of a car with no options, and the best that any car can have.
    std::pair<Prospect, Prospect> weigh_options(int parent, int place) {
        const std::int64_t charged = layer_.states[parent].violations;
        Prospect bare{layer_.car_keys[parent], tradeoff_.cost({charged, 0, layer_.states[parent].hard}), charged,
                      charged};
        bare.guess -= layer_.credits[parent];
        Prospect relief{.guess = -urgency_.most()};
        const int room = static_cast<int>(reduced_.cars.size()) - place;
        for (std::size_t index = 0; index < rules_.size(); ++index) {
            const Lookahead& rule = rules_[index];
            const auto [state, left] = layer_.standings[parent * rules_.size() + index];
            const int plain = rule.machine().next(state, false);
            const int fitted = rule.machine().next(state, true);
            const std::int64_t charge = rule.weight() * rule.machine().charge(state, place);
            const Lookahead::Ahead without = rule.at(place + 1, left, plain);
            bare += {state_keys_[index][plain], without.guess, 0, rule.weight() * without.violations};
            if (left > 0) {
                const Lookahead::Ahead with = rule.at(place + 1, left - 1, fitted);
                const Prospect& term = terms_[rule.option()] = {
                    state_keys_[index][fitted] - state_keys_[index][plain],
                    tradeoff_.positions() * static_cast<double>(charge) + with.guess - without.guess, charge,
                    charge + rule.weight() * (with.violations - without.violations)};
                relief += left == room ? term
                                       : Prospect{.guess = std::min(0.0, term.guess),
                                                  .least_violations = std::min<std::int64_t>(0, term.least_violations)};
            }
        }
        relief += bare;
        return {bare, relief};
    }

    void offer(Prospect prospect, int parent, int car, int displacement) {
        prospect.guess -= urgency_.of(car);
        double guess = prospect.guess; // alone, it turns most cars away
        for (OptionSet options = reduced_.cars[car].options; options != 0; options &= options - 1) {
            guess += terms_[std::countr_zero(options)].guess;
        }
        if (guess + displacement >= shortlist_.bar()) {
            return;
        }
        for (OptionSet options = reduced_.cars[car].options; options != 0; options &= options - 1) {
            prospect += terms_[std::countr_zero(options)];
        }
        int hard = layer_.states[parent].hard;
        if (!layer_.others.empty()) [[unlikely]] {
            tried_ = layer_.others[parent];
            const Cost added = cost_of(tried_.add(reduced_.cars[car].options));
            prospect += {tried_.key(), tradeoff_.cost(added), added.violations, added.violations};
            hard += static_cast<int>(added.hard);
        }
        const double rank = prospect.guess + displacement;
        if (rank < shortlist_.bar() && goal_.lacks({prospect.least_violations, displacement, hard})) {
            const std::uint64_t key = prospect.key + car_keys_[car] + violation_key_ * prospect.violations;
            shortlist_.offer({key, rank, parent, car, prospect.violations, displacement, hard});
        }
    }

    /// Makes the shortlist the next layer.
    void advance() {
        shortlist_.take(next_.states);
        const std::size_t count = next_.states.size();
        next_.waiting.resize(count * words_);
        next_.standings.resize(count * rules_.size());
        next_.car_keys.resize(count);
        next_.credits.resize(count);
        next_.others.resize(layer_.others.empty() ? 0 : count, tried_);
        std::vector<Link>& links = links_.emplace_back(count);
        for (std::size_t state = 0; state < count; ++state) {
            const auto [parent, car] = links[state] = {next_.states[state].parent, next_.states[state].car};
            next_.car_keys[state] = layer_.car_keys[parent] + car_keys_[car];
            next_.credits[state] = layer_.credits[parent] + urgency_.of(car);
            if (!next_.others.empty()) {
                next_.others[state] = layer_.others[parent];
                next_.others[state].add(reduced_.cars[car].options);
            }
            for (std::size_t word = 0; word < words_; ++word) {
                next_.waiting[state * words_ + word] = layer_.waiting[parent * words_ + word];
            }
            next_.waiting[state * words_ + car / word_bits] ^= std::uint64_t{1} << car % word_bits;
            for (std::size_t index = 0; index < rules_.size(); ++index) {
                const Standing before = layer_.standings[parent * rules_.size() + index];
                const bool carried = carries(reduced_.cars[car].options, rules_[index].option());
                next_.standings[state * rules_.size() + index] = {
                    static_cast<std::uint16_t>(rules_[index].machine().next(before.state, carried)),
                    static_cast<std::uint16_t>(before.cars_left - (carried ? 1 : 0))};
            }
        }
        std::swap(layer_, next_);
    }

    /// Offers the finished orders, best first. A rule with no machine can make one worse than it seemed, and then the
    /// orders that were merged into it might have been better: returns whether that never happened.
    bool harvest() {
        std::vector<std::pair<Cost, int>> finished;
        for (int state = 0; state < std::ssize(layer_.states); ++state) {
            Cost seeming{layer_.states[state].violations, layer_.states[state].displacement, layer_.states[state].hard};
            if (!layer_.others.empty()) {
                seeming = seeming + cost_of(layer_.others[state].add(reduced_.following));
            }
            for (std::size_t index = 0; index < rules_.size(); ++index) {
                const Standing standing = layer_.standings[state * rules_.size() + index];
                seeming.violations += rules_[index].weight() * rules_[index].machine().closing_charge(standing.state);
            }
            finished.emplace_back(seeming, state);
        }
        std::ranges::sort(finished);
        int misjudged = 0;
        for (const auto& [seeming, state] : finished) {
            if (misjudged < most_misjudged && goal_.lacks(seeming)) {
                const Order order = order_of(state);
                goal_.offer({order, cost_of(reduced_, order)});
                misjudged += goal_.lacks(seeming) ? 1 : 0;
            }
        }
        return misjudged == 0;
    }

    Order order_of(int state) const {
        Order order(links_.size());
        for (std::size_t place = links_.size(); place-- > 0;) {
            order[place] = links_[place][state].car;
            state = links_[place][state].parent;
        }
        return order;
    }

    static constexpr int most_misjudged = 16;

    const Problem& reduced_;
    std::span<const Lookahead> rules_;
    Tradeoff tradeoff_;
    bool only_to_prove_;
    Goal goal_;
    Urgency urgency_;
    std::vector<int> leaders_;
    std::size_t words_;
    std::vector<std::uint64_t> car_keys_;
    std::vector<std::vector<std::uint64_t>> state_keys_;
    std::uint64_t violation_key_ = 0;
    std::array<Prospect, max_options> terms_{};
    Shortlist shortlist_;
    Layer layer_;
    Layer next_;
    RuleCounter tried_;
    std::vector<std::vector<Link>> links_; ///< by place, then by state
};

bool survey(std::span<Lookahead> rules, const BeamPass& pass, const SolverSettings& settings) {
    for (Lookahead& rule : rules) {
        if (out_of_time(settings)) {
            return false;
        }
        rule.survey(pass.tradeoff, pass.weights);
    }
    return true;
}

} // namespace

Beam::Beam(const Problem& reduced, const SolverSettings& settings)
    : reduced_(reduced), settings_(settings), rules_(look_ahead(reduced, settings)) {}

bool Beam::improve(Scored& best, Tradeoff tradeoff, const BeamPass& pass) {
    return survey(rules_, pass, settings_) &&
           Sweep(reduced_, rules_, pass, BetterOrder{tradeoff, best}, best.order).run(settings_) &&
           pass.tradeoff.positions() == tradeoff.positions();
}

bool Beam::improve(Front& front, const BeamPass& pass) {
    return survey(rules_, pass, settings_) && Sweep(reduced_, rules_, pass, WholeFront{front}, {}).run(settings_);
}

} // namespace takt
