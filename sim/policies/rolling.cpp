#include "sim/policies/list_policy.hpp"
#include "sim/policies/policies.hpp"
#include "sim/policies/workload.hpp"
#include "solver/beam/priced_beam.hpp"

#include <algorithm>
#include <limits>
#include <map>

namespace takt {
namespace {

/// Our policy. It prices violations and lost places in positions, looks past the end of its window, and plans again
/// at each event and whenever a quarter of the window is launched.
class Rolling final : public ListPolicy {
public:
    using Type = Declared::Type;
    static inline const auto price = Field<double>(Type::number, "price", "Positions paid for a violation",
                                                   "Positions of displacement paid to save a violation")
                                         .or_else(35);
    static inline const auto turn_price = Field<double>(Type::number, "turn_price", "Positions paid for a turn",
                                                        "Positions paid to keep a car in sequence")
                                              .or_else(12);
    static inline const auto overload_price =
        Field<double>(Type::number, "overload_price", "Positions paid for a second of overload",
                      "Positions paid to save a second of `overload_s`")
            .or_else(0);
    static inline const auto max_delay = Field<int>(
        Type::whole, "max_delay", "Longest delay allowed",
        "A free body that is so many positions late goes at once; by default 290, or more after a long block");
    static inline const auto freeze =
        Field<int>(Type::whole, "freeze", "Frozen launches", "The next launches, which stay as they are")
            .between(0, most_window_cars)
            .or_else(0);
    static inline const auto width =
        Field<int>(Type::whole, "width", "Width of the search", "The width of its beam search")
            .between(1, 10'000)
            .or_else(60);

    explicit Rolling(const Settings& settings)
        : ListPolicy(0), prices_{.violation = settings[price],
                                 .turn = settings[turn_price],
                                 .max_delay = settings.find(max_delay).value_or(usual_max_delay)},
          excuses_blocks_(!settings.find(max_delay)), overload_price_(settings[overload_price]),
          window_(settings[PolicyKind::window]), freeze_(settings[freeze]), width_(settings[width]) {
        if (overload_price_ > 0) { // it is given to the search as a weight on the price of a violation
            prices_.violation = std::max(prices_.violation, finest_weight);
        }
    }

private:
    static constexpr int usual_max_delay = 290;
    static constexpr int most_delay_of_blocks = 90; ///< that counts towards it

    /// For how many positions a car has been overdue and not blocked.
    struct Hold {
        std::int64_t before = 0;
        std::int64_t since = std::numeric_limits<std::int64_t>::max(); ///< the position from which it grows

        std::int64_t by(std::int64_t position) const { return before + std::max<std::int64_t>(0, position - since); }
    };

    bool is_stale(const Launch& launch) const override { return launch.position() >= plan_again_at_; }

    void plan(Launch& launch) override {
        const Problem problem = launch.problem(window_ + freeze_, window_);
        prices_.highest_planned = launch.highest_planned();
        const std::vector<KnownBlock> blocks = launch.known_blocks();
        prices_.told_of_returns |=
            std::ranges::any_of(blocks, [](const KnownBlock& block) { return block.ends_in && block.doubt == 0; });
        if (excuses_blocks_) {
            excuse_blocks(problem, blocks);
        }
        set_leeway(freeze_ > 0 || nears_max_delay(problem) ? 0 : prices_.violation);

        // A buffer may show less than the window, and the promise of `freeze` needs that many launches listed.
        const int listed = std::min(window_, static_cast<int>(problem.cars.size()) - freeze_);
        const int launches = std::max(1, listed / 4);
        plan_again_at_ = launch.position() + launches;
        Problem priced = problem;
        if (overload_price_ > 0) {
            add_workloads(priced, launch.stations(), overload_price_ / prices_.violation);
        }
        replace_list(launch, problem, priced_order(priced, prices_, frozen(problem), width_, launches + freeze_));
    }

    /// The default limit leaves room to place a car after any block. If blocks counted in full, all the cars of a long
    /// shortage would have to go back to back when it ends.
    void excuse_blocks(const Problem& problem, const std::vector<KnownBlock>& blocks) {
        std::map<std::int64_t, Hold> holds;
        for (const KnownBlock& block : blocks) {
            if (block.starts_in == 0) {
                const auto old = holds_.find(block.planned);
                holds[block.planned] = {old != holds_.end() ? old->second.by(problem.first_position) : 0};
            }
        }
        prices_.excused.clear();
        for (const Car& car : problem.cars) {
            const std::int64_t from = std::max(car.planned, problem.first_position);
            const auto old = holds_.find(car.planned);
            const std::int64_t held = old != holds_.end() ? old->second.by(problem.first_position) : 0;
            holds.emplace(car.planned, Hold{held, from});
            prices_.excused.push_back(std::max<std::int64_t>(0, from - car.planned - held - most_delay_of_blocks));
        }
        holds_ = std::move(holds);
    }

    /// Whether a rehearsal could put a car off beyond the limit.
    bool nears_max_delay(const Problem& problem) const {
        for (std::size_t car = 0; car < problem.cars.size(); ++car) {
            const std::int64_t delay =
                problem.first_position - problem.cars[car].planned - (excuses_blocks_ ? prices_.excused[car] : 0);
            if (delay + std::int64_t{rehearsed_cars} >= prices_.max_delay) {
                return true;
            }
        }
        return false;
    }

    /// The next `freeze` launches of the list, less those that are now blocked or cannot come.
    Order frozen(const Problem& problem) const {
        Order kept;
        for (std::size_t place = 0; place < std::min<std::size_t>(freeze_, list().size()); ++place) {
            const auto found = std::ranges::find(problem.cars, list()[place], &Car::planned);
            if (found != problem.cars.end()) {
                kept.push_back(static_cast<int>(found - problem.cars.begin()));
            }
        }
        return kept;
    }

    Prices prices_;
    bool excuses_blocks_;
    std::map<std::int64_t, Hold> holds_; ///< by planned position
    double overload_price_;
    int window_;
    int freeze_;
    int width_;
    std::int64_t plan_again_at_ = 0;
};

} // namespace

PolicyKind rolling_kind() {
    return {{"rolling",
             "resequencing all the time",
             {PolicyKind::window, Rolling::price, Rolling::turn_price, Rolling::overload_price, Rolling::max_delay,
              Rolling::freeze, Rolling::width}},
            [](const Settings& settings, const Random&) -> std::unique_ptr<Policy> {
                return std::make_unique<Rolling>(settings);
            }};
}

} // namespace takt
