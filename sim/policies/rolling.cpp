#include "sim/policies/list_policy.hpp"
#include "sim/policies/policies.hpp"
#include "sim/policies/workload.hpp"
#include "solver/beam/priced_beam.hpp"

#include <algorithm>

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
    static inline const auto max_delay = Field<int>(Type::whole, "max_delay", "Longest delay allowed",
                                                    "A free body that is so many positions late goes at once");
    static inline const auto freeze =
        Field<int>(Type::whole, "freeze", "Frozen launches", "The next launches, which stay as they are")
            .between(0, most_window_cars)
            .or_else(0);
    static inline const auto width =
        Field<int>(Type::whole, "width", "Width of the search", "The width of its beam search")
            .between(1, 10'000)
            .or_else(60);

    explicit Rolling(const Settings& settings)
        : ListPolicy(settings[freeze] > 0 || settings.find(max_delay) ? 0 : settings[price]),
          prices_{.violation = settings[price], .turn = settings[turn_price], .max_delay = settings.find(max_delay)},
          overload_price_(settings[overload_price]), window_(settings[PolicyKind::window]), freeze_(settings[freeze]),
          width_(settings[width]) {
        if (overload_price_ > 0) { // it is given to the search as a weight on the price of a violation
            prices_.violation = std::max(prices_.violation, finest_weight);
        }
    }

private:
    bool is_stale(const Launch& launch) const override { return launch.position() >= plan_again_at_; }

    void plan(Launch& launch) override {
        const Problem problem = launch.problem(window_ + freeze_, window_);
        prices_.highest_planned = launch.highest_planned();
        prices_.told_of_returns =
            prices_.told_of_returns || std::ranges::any_of(launch.known_blocks(), [](const KnownBlock& block) {
                return block.ends_in && block.doubt == 0;
            });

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
