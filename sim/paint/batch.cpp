#include "sim/dispatch/bank_rules.hpp"
#include "sim/paint/paint_policy.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace takt {
namespace {

int colour_of(const Body* body) {
    return body->built_as->colour;
}

/// Paints one colour for as long as a body of it is within reach, and then the colour that promises the longest run.
/// The oldest body is always reachable, so taking it when its time is up keeps every body within `max_delay`.
class Batch final : public PaintPolicy {
public:
    static inline const auto max_delay = Field<int>(Declared::Type::whole, "max_delay", "Longest delay before paint",
                                                    "No body enters paint more places later than it left the body shop")
                                             .or_else(60);

    explicit Batch(const Settings& settings) : max_delay_(settings[max_delay]) {}

    void copy_state(const PaintPolicy& other) override { *this = dynamic_cast<const Batch&>(other); }

    Body& choose(const Buffer& buffer, const BankLanes* bank, int colour) override {
        const std::span reachable = buffer.reachable();
        const auto oldest_of = [&](int wanted) {
            return std::find_if(reachable.begin(), reachable.end(),
                                [&](const Body* body) { return colour_of(body) == wanted; });
        };
        place_ = place_ > 0 ? place_ + 1 : reachable.front()->number;
        colour_ = colour;
        if (slack(*reachable.front()) <= 0) {
            colour_ = colour_of(reachable.front());
        } else if (oldest_of(colour) == reachable.end()) {
            colour_ = next_colour(buffer, bank);
        }
        return **oldest_of(colour_);
    }

    /// Behind its own colour; else into an empty lane; else where it cuts off the least.
    int lane_for(const BankLanes& bank, const Body& body) override {

        ++seen_[colour_of(&body)];
        const auto drawbacks = [&](const BankLanes::Lane& lane) {
            if (lane.empty() || colour_of(lane.back()) == colour_of(&body)) {
                return std::tuple(lane.full(), lane.empty() ? 1 : 0, 0.0);
            }
            const auto ends_alike = [&](const BankLanes::Lane& other) {
                return !other.empty() && !other.full() && colour_of(other.back()) == colour_of(lane.back());
            };
            const bool has_twin = std::ranges::count_if(bank.lanes, ends_alike) > 1;
            return std::tuple(lane.full(), has_twin ? 2 : 3,
                              seen_[colour_of(lane.back())] / static_cast<double>(body.number));
        };
        return static_cast<int>(std::ranges::min_element(bank.lanes, {}, drawbacks) - bank.lanes.begin());
    }

private:
    /// The other bodies that may still go before it.
    std::int64_t slack(const Body& body) const { return body.number + max_delay_ - place_; }

    int next_colour(const Buffer& buffer, const BankLanes* bank) const {
        std::map<int, std::int64_t> runs; // the bodies that could follow each other now
        if (bank == nullptr) {
            std::ranges::for_each(buffer.reachable(), [&](const Body* body) { ++runs[colour_of(body)]; });
        } else {
            for (const BankLanes::Lane& lane : bank->lanes) {
                for (auto body = lane.begin(); body != lane.end() && colour_of(*body) == colour_of(lane.front());
                     ++body) {
                    ++runs[colour_of(*body)];
                }
            }
        }
        // A run that the oldest body would soon break costs a change more than painting its colour now.
        const auto longest = std::ranges::max_element(runs, {}, [](const auto& run) { return run.second; });
        const Body* oldest = buffer.reachable().front();
        return slack(*oldest) < 2 * longest->second ? colour_of(oldest) : longest->first;
    }

    int max_delay_;
    std::int64_t place_ = 0; ///< of the body that is being chosen
    int colour_ = 0;

    std::map<int, double> seen_; ///< bodies by colour
};

} // namespace

PaintPolicyKind batch_kind() {
    return {{"batch", "painting in colour batches", {Batch::max_delay}},
            [](const Settings& settings) -> std::unique_ptr<PaintPolicy> { return std::make_unique<Batch>(settings); }};
}

} // namespace takt
