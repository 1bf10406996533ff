#include "solver/beam/priced_beam.hpp"

#include "solver/beam/priced_cars.hpp"
#include "solver/beam/priced_others.hpp"
#include "solver/beam/scarcity.hpp"
#include "solver/beam/shortlist.hpp"
#include "solver/beam/step_keys.hpp"
#include "solver/model/reduction.hpp"

#include <algorithm>

namespace takt {

namespace {

constexpr double highest_price = 1e5; ///< above it, single precision would lose sight of displacement
/// For each earlier-planned car that a step passes over. Among overdue cars many orders cost the same, and this picks
/// the planned one.
constexpr float tie_price = 1.0F / 4096;
constexpr int narrow_width = 4;
constexpr double margin_growth = 1.25;

/// Partial orders of one length. What the search for steps reads is kept in rows of four partial orders each.
struct PartialOrders {
    struct Summary {
        double cost = 0;
        int frontier = 0; ///< the car after the latest-planned one that is placed: those before it have had their turn
        int opening = 0;  ///< equal in partial orders that agree on the launches that will be acted on
        StepKeys::Past past;
    };

    std::vector<Summary> summaries;
    std::vector<FourInts> placed;    ///< a bit for each car
    std::vector<FourFloats> rules;   ///< states of the RuleQueues
    std::vector<RuleCounter> others; ///< empty when all rules are ratios

    int size() const { return static_cast<int>(summaries.size()); }
    int fours() const { return (size() + columns_of_four - 1) / columns_of_four; }
};

/// Four partial orders whose steps are being looked for.
struct Parents {
    int first = 0; ///< the index of the first
    const FourInts* placed = nullptr;
    FourFloats rank =
        four_times(std::numeric_limits<float>::infinity()); ///< cost and guess; infinite in a spare column
    FourFloats turns_gone{};
    FourInts frontier{};
    FourInts forced = FourInts{} - 1; ///< the car that must go next, or -1

    FourInts lack(int car) const { return (placed[car >> 5] & static_cast<std::int32_t>(1U << (car & 31))) == 0; }
};

/// Builds orders place by place, keeping the most promising partial orders of each length.
///
/// A partial order costs all that it makes certain: the windows that it has pushed over, the cars that it has
/// overtaken, and the least displacement that the rest can have, given when each is free. It is ranked by that and by
/// the guess of Scarcity.
class PricedBeam {
public:
    PricedBeam(const Problem& problem, const Prices& prices, int width, int acted_on)
        : violation_(std::min(prices.violation, highest_price)), turn_(std::min(prices.turn, highest_price)),
          max_delay_(prices.max_delay), excused_(prices.excused), priced_(priced_cars(problem, prices.highest_planned)),
          cars_(priced_.cars), size_(static_cast<int>(cars_.size())), reach_(rule_reach(problem)), acted_on_(acted_on),
          width_(width), queues_(problem), scarcity_(queues_, priced_.carrying_on, size_, prices.told_of_returns),
          keys_(cars_, problem.rules), words_(cars_.size() / 32 + 1), rows_(queues_.start().size()),
          shortlist_(width), current_{{{}}, std::vector<FourInts>(words_), queues_.start()} {
        for (const PricedCar& car : cars_) {
            joined_.push_back(queues_.joined_by(car.options));
        }
        if (const RuleCounter* others = other_rules(problem)) {
            others_.emplace(*others, violation_);
            current_.others = {*others};
        }
    }

    Order search(const Order& frozen) {
        for (const int index : frozen) {
            const auto car = static_cast<int>(std::ranges::find(cars_, index, &PricedCar::index) - cars_.begin());
            if (car < size_ && can_deliver(0, car)) {
                steps_ = {{.car = car}};
                take_steps();
            }
        }
        while (place_ < size_) {
            choose_steps();
            take_steps();
            narrow_once_agreed();
        }
        return order_of(cheapest_whole());
    }

private:
    struct Link {
        int parent = 0; ///< in `links_`, or -1
        int car = 0;
    };

    bool has_placed(int partial, int car) const {
        return car < 0 || (current_.placed[(partial >> 2) * words_ + (car >> 5)][partial & 3] >> (car & 31) & 1) != 0;
    }

    bool can_deliver(int partial, int car) const {
        return !has_placed(partial, car) && cars_[car].earliest <= place_ && has_placed(partial, cars_[car].behind);
    }

    int passed_over(int partial, int car) const {
        const FourInts* placed = &current_.placed[(partial >> 2) * words_];
        int passed = 0;
        for (int word = 0; word <= car >> 5; ++word) {
            const std::uint32_t before = word < car >> 5 ? ~0U : (1U << (car & 31)) - 1;
            passed += std::popcount(~static_cast<std::uint32_t>(placed[word][partial & 3]) & before);
        }
        return passed;
    }

    int turns_gone(int frontier) const {
        return frontier == 0 ? 0 : cars_[frontier - 1].turns_before + (cars_[frontier - 1].has_turn ? 1 : 0);
    }

    /// The car that must go now because it, or one behind it in its lane, has reached `max_delay`; or -1.
    /// A hard rule outranks that limit.
    int forced_car(int partial) const {
        for (int late = 0; max_delay_ && late < size_ && place_ - cars_[late].planned >= *max_delay_; ++late) {
            if (!excused_.empty() && place_ - cars_[late].planned - excused_[cars_[late].index] < *max_delay_) {
                continue;
            }
            int car = late;
            while (!has_placed(partial, cars_[car].behind)) {
                car = cars_[car].behind;
            }
            if (can_deliver(partial, car) &&
                (!others_ || current_.others[partial].added(cars_[car].options).hard == 0)) {
                return car;
            }
        }
        return -1;
    }

    /// The steps that are kept lie about as close to the best as they did at the last place. Expecting that spares
    /// the shortlist most offers.
    void choose_steps() {
        scarcity_.move_to(place_);
        best_rank_ = bar_ = std::numeric_limits<float>::infinity();
        for (int four = 0; four < current_.fours(); ++four) {
            offer_steps(parents_in(four));
        }
        shortlist_.take(steps_);
        const auto [best, worst] = std::ranges::minmax_element(steps_, {}, &Candidate::rank);
        if (shortlist_.has_cut()) {
            const double spread = std::ssize(steps_) == width_ ? worst->rank - best->rank : margin_;
            margin_ = static_cast<float>(margin_growth * spread + 1);
        }
        std::iter_swap(steps_.begin(), best); // so that the next bar falls at once
    }

    /// Also prices each option for them.
    Parents parents_in(int four) {
        Parents parents{.first = four * columns_of_four, .placed = &current_.placed[four * words_]};
        for (int column = 0; column < std::min(columns_of_four, current_.size() - parents.first); ++column) {
            const PartialOrders::Summary& summary = current_.summaries[parents.first + column];
            parents.rank[column] = static_cast<float>(summary.cost - current_.summaries.front().cost);
            parents.turns_gone[column] = static_cast<float>(turns_gone(summary.frontier));
            parents.frontier[column] = summary.frontier;
            parents.forced[column] = forced_car(parents.first + column);
        }
        parents.rank += static_cast<float>(violation_) *
                        scarcity_.after_next_car(current_.rules.data() + four * rows_, by_option_.data());
        if (others_) [[unlikely]] {
            parents.rank += others_->look_after(
                std::span(current_.others)
                    .subspan(parents.first, std::min(columns_of_four, current_.size() - parents.first)));
        }
        return parents;
    }

    /// Of two cars with the same options the earlier goes first, unless it alone has lost its turn and waits for free.
    FourInts may_take(const Parents& parents, int index) const {
        const PricedCar& car = cars_[index];
        FourInts allowed = parents.lack(index);
        if (car.behind >= 0) {
            allowed &= ~parents.lack(car.behind);
        } else if (car.twin >= 0) {
            const auto keeps_turn = [&](int which) { return parents.frontier <= (cars_[which].has_turn ? which : -1); };
            allowed &= ~parents.lack(car.twin) | (keeps_turn(index) & ~keeps_turn(car.twin));
        }
        return parents.forced < 0 ? allowed : parents.forced == index;
    }

    FourFloats cost_of_options(int car) const {
        FourFloats violations{};
        for (std::uint64_t rest = joined_[car]; rest != 0; rest &= rest - 1) {
            violations += by_option_[std::countr_zero(rest)];
        }
        const FourFloats cost = static_cast<float>(violation_) * violations;
        return others_ ? cost + others_->beyond(cars_[car].options) : cost;
    }

    FourFloats least_cost_of_options() const {
        FourFloats violations{};
        for (const FourFloats added : std::span(by_option_).first(queues_.queues().size())) {
            violations += lesser(added, FourFloats{});
        }
        const FourFloats cost = static_cast<float>(violation_) * violations;
        return others_ ? cost + others_->least_beyond() : cost;
    }

    /// The first car that any of them has yet to place.
    static int first_lacking(const Parents& parents) {
        for (int word = 0;; ++word) {
            const FourInts placed = parents.placed[word];
            if (const std::int32_t all = placed[0] & placed[1] & placed[2] & placed[3]; all != -1) {
                return 32 * word + std::countr_one(static_cast<std::uint32_t>(all));
            }
        }
    }

    /// Goes through the cars in planned order, in which turns and displacement never cost less.
    ///
    /// Each car that stands before a cut and was planned after it makes another car late there, so displacement is
    /// twice the early cars at all cuts. A step adds to it only at the cuts that already have the early cars that they
    /// must.
    void offer_steps(const Parents& parents) {
        const FourFloats least_for_options = least_cost_of_options();
        int index = first_lacking(parents);
        FourInts early = FourInts{} + (place_ - index); // placed cars from `index` on
        FourFloats displacement{};
        FourFloats for_ties{};
        auto cut = std::max<std::int64_t>(place_, index > 0 ? cars_[index - 1].planned : 0);
        for (; index < size_; ++index) {
            const PricedCar& car = cars_[index];
            for (; cut < std::min<std::int64_t>(car.planned, size_); ++cut) {
                displacement += only_where(early >= priced_.least_early[cut], four_times(2));
            }
            const FourFloats overtaken =
                greater(static_cast<float>(car.turns_before) - parents.turns_gone, FourFloats{});
            const FourFloats so_far = parents.rank + displacement + for_ties + static_cast<float>(turn_) * overtaken;
            if (!holds_anywhere(so_far + least_for_options < bar_)) {
                return;
            }
            early += ~parents.lack(index);
            for_ties += only_where(parents.lack(index), four_times(tie_price));
            if (car.earliest <= place_) {
                const FourFloats rank = so_far + cost_of_options(index);
                if (const FourInts offered = may_take(parents, index) & (rank < bar_); holds_anywhere(offered)) {
                    offer(parents, index, offered, rank, displacement);
                }
            }
        }
    }

    void offer(const Parents& parents, int car, FourInts offered, FourFloats rank, FourFloats displacement) {
        const FourInts bits = offered & FourInts{1, 2, 4, 8};
        for (unsigned rest = bits[0] | bits[1] | bits[2] | bits[3]; rest != 0; rest &= rest - 1) {
            const int column = std::countr_zero(rest);
            const int parent = parents.first + column;
            shortlist_.offer({.key = keys_.key(current_.summaries[parent].past, car) +
                                     (others_ ? others_->key(column, cars_[car].options) : 0),
                              .rank = rank[column],
                              .parent = parent,
                              .car = car,
                              .displacement = static_cast<int>(displacement[column])});
            best_rank_ = std::min(best_rank_, rank[column]);
        }
        bar_ = std::min(best_rank_ + margin_, static_cast<float>(shortlist_.bar()));
    }

    /// Replaces the partial orders with those that the steps lead to.
    void take_steps() {
        const int parents_links = static_cast<int>(links_.size()) - current_.size();
        next_.summaries.clear();
        for (const Candidate& step : steps_) {
            const PartialOrders::Summary& parent = current_.summaries[step.parent];
            const int overtaken = std::max(0, cars_[step.car].turns_before - turns_gone(parent.frontier));
            const double for_ties = tie_price * static_cast<float>(passed_over(step.parent, step.car));
            next_.summaries.push_back({.cost = parent.cost + step.displacement + turn_ * overtaken + for_ties,
                                       .frontier = std::max(parent.frontier, step.car + 1),
                                       .opening = place_ < acted_on_ ? next_.size() : parent.opening,
                                       .past = keys_.after(parent.past, step.car)});
            links_.push_back({parents_links + step.parent, step.car});
        }
        if (others_) [[unlikely]] {
            next_.others.resize(steps_.size(), current_.others.front());
            for (std::size_t step = 0; step < steps_.size(); ++step) {
                next_.others[step] = current_.others[steps_[step].parent];
                next_.summaries[step].cost += others_->add(next_.others[step], {&cars_[steps_[step].car].options, 1});
            }
        }
        next_.placed.resize(next_.fours() * words_);
        next_.rules.resize(next_.fours() * rows_);
        for (int four = 0; four < next_.fours(); ++four) {
            fill_rows(four);
        }
        std::swap(current_, next_);
        ++place_;
    }

    /// Spare columns repeat the last step.
    void fill_rows(int four) {
        std::array<int, columns_of_four> parents{};
        std::array<int, columns_of_four> cars{};
        std::array<std::uint64_t, columns_of_four> joined{};
        for (int column = 0; column < columns_of_four; ++column) {
            const Candidate& step = steps_[std::min(four * columns_of_four + column, next_.size() - 1)];
            parents[column] = step.parent;
            cars[column] = step.car;
            joined[column] = joined_[step.car];
        }
        FourInts* placed = &next_.placed[four * words_];
        gather_columns(current_.placed.data(), words_, parents, placed);
        for (int column = 0; column < columns_of_four; ++column) {
            placed[cars[column] >> 5][column] |= static_cast<std::int32_t>(1U << (cars[column] & 31));
        }
        gather_columns(current_.rules.data(), rows_, parents, next_.rules.data() + four * rows_);
        launch(next_, four, joined, place_);
    }

    void launch(PartialOrders& all, int four, const std::array<std::uint64_t, columns_of_four>& joined,
                int place) const {
        const FourFloats charged = queues_.launch(all.rules.data() + four * rows_, joined, place);
        for (int column = 0; column < std::min(columns_of_four, all.size() - four * columns_of_four); ++column) {
            all.summaries[four * columns_of_four + column].cost += violation_ * charged[column];
        }
    }

    void narrow_once_agreed() {
        const auto agrees = [&](const auto& summary) { return summary.opening == current_.summaries.front().opening; };
        if (width_ > narrow_width && place_ >= acted_on_ && std::ranges::all_of(current_.summaries, agrees)) {
            width_ = narrow_width;
            shortlist_ = Shortlist(narrow_width);
        }
    }

    int cheapest_whole() {
        for (int place = size_; place < std::min<int>(size_ + reach_, std::ssize(priced_.carrying_on)); ++place) {
            const std::uint64_t joined = queues_.joined_by(priced_.carrying_on[place]);
            for (int four = 0; four < current_.fours(); ++four) {
                launch(current_, four, {joined, joined, joined, joined}, place);
            }
        }
        for (std::size_t whole = 0; whole < current_.others.size(); ++whole) {
            current_.summaries[whole].cost +=
                others_->add(current_.others[whole], std::span(priced_.carrying_on).subspan(size_));
        }
        const auto cheapest = std::ranges::min_element(current_.summaries, {}, &PartialOrders::Summary::cost);
        return static_cast<int>(cheapest - current_.summaries.begin());
    }

    Order order_of(int whole) const {
        Order order(size_);
        int link = static_cast<int>(links_.size()) - current_.size() + whole;
        for (int place = size_ - 1; place >= 0; --place) {
            order[place] = cars_[links_[link].car].index;
            link = links_[link].parent;
        }
        return order;
    }

    double violation_;
    double turn_;
    std::optional<int> max_delay_;
    std::span<const std::int64_t> excused_;
    PricedCars priced_;
    const std::vector<PricedCar>& cars_;
    int size_;
    int reach_;
    int acted_on_;
    int width_;
    RuleQueues queues_;
    std::vector<std::uint64_t> joined_; ///< by car: the queues that it joins
    Scarcity scarcity_;
    std::optional<PricedOthers> others_;
    StepKeys keys_;
    std::size_t words_; ///< the rows of `placed` in each four
    std::size_t rows_;  ///< and of `rules`

    int place_ = 0; ///< the next to be filled
    std::array<FourFloats, max_options>
        by_option_{}; ///< by queue: what joining it adds to the parents' ranks, in violations
    float best_rank_ = 0;
    float margin_ = std::numeric_limits<float>::infinity();
    float bar_ = 0; ///< no step of this rank or worse is offered
    Shortlist shortlist_;
    std::vector<Candidate> steps_;
    std::vector<Link> links_; ///< every step that was taken
    PartialOrders current_;
    PartialOrders next_;
};

} // namespace

Order priced_order(const Problem& problem, const Prices& prices, const Order& frozen, int width, int acted_on) {
    return PricedBeam(problem, prices, width, acted_on).search(frozen);
}

} // namespace takt
